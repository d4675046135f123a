// The lines on screen. They are painted on canvas tiles, which Leaflet moves and scales without painting them again.
import {element} from 'dom.js';
import {WIDEST_REACH, dots, strokes} from 'map/strokes.js';
import {FULL_ZOOM} from 'plan/data.js';
import {toView, trace} from 'plan/geometry.js';

const TILE = 512;

/** One huge path is far slower to paint than many small ones. */
const LINES_PER_PATH = 64;

export const scaleAt = zoom => 2 ** (zoom - FULL_ZOOM);

function paintView(context, view, display) {
  context.lineCap = context.lineJoin = 'round';
  for (const {held, colour, width, dash, shapes} of strokes(view, display)) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.setLineDash(dash ?? []);
    for (let from = 0; from < held.length; from += LINES_PER_PATH) {
      context.beginPath();
      trace(context, held.slice(from, from + LINES_PER_PATH), view, shapes);
      context.stroke();
    }
  }
  for (const {at, colour, radius, isSquare} of dots(view, display)) {
    context.fillStyle = colour;
    for (const [x, y] of at) {
      context.beginPath();
      if (isSquare) context.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      else context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}

/** Paints the part of a tile that a box covers, to whole pixels of the canvas, so that no seam shows. */
function paintPart(canvas, tileView, box, display) {
  const density = canvas.width / TILE;
  const corner = (at, margin) => toView(tileView, at).map(value => Math.max(0, Math.min(canvas.width, Math.round((value + margin) * density))));
  const [[left, top], [right, bottom]] = [corner(box.slice(0, 2), -WIDEST_REACH), corner(box.slice(2), WIDEST_REACH)];
  if (left >= right || top >= bottom) return;
  const {x, y, scale} = tileView;
  const view = {x: x + left / density / scale, y: y + top / density / scale, scale, width: (right - left) / density, height: (bottom - top) / density};
  const context = canvas.getContext('2d');
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.clearRect(left, top, right - left, bottom - top);
  context.setTransform(density, 0, 0, density, left, top);
  paintView(context, view, display);
  context.restore();
}

/** Returns a Leaflet layer that shows the display as it stands. Its repaint(box) paints only that box again. */
export function canvasTiles(display) {
  const views = new Map();
  const everywhere = [-Infinity, -Infinity, Infinity, Infinity];
  const Layer = L.GridLayer.extend({
    createTile({x, y, z}) {
      // Between zoom levels a tile is stretched or shrunk by up to √2, so it is painted a little finer than the screen.
      const density = 1.25 * Math.max(1, Math.min(2, Math.round(window.devicePixelRatio)));
      const canvas = element('canvas', {width: TILE * density, height: TILE * density});
      const scale = scaleAt(z);
      views.set(canvas, {x: x * TILE / scale, y: y * TILE / scale, scale});
      paintPart(canvas, views.get(canvas), everywhere, display);
      return canvas;
    },
    repaint(box = everywhere) {
      for (const [canvas, view] of views) paintPart(canvas, view, box, display);
    },
  });
  return new Layer({tileSize: TILE, zIndex: 2, maxZoom: FULL_ZOOM, updateWhenZooming: false}).on('tileunload', ({tile}) => views.delete(tile));
}
