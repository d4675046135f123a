// The lines on screen. They are painted on canvas tiles, which Leaflet moves and scales without painting them again.
import {FULL_ZOOM} from './data.js';
import {element} from './dom.js';
import {toView, trace} from './geometry.js';
import {WIDEST_REACH, dots, strokes} from './layers.js';

const TILE = 512;

/** One huge path is far slower to paint than many small ones. */
const LINES_PER_PATH = 64;

export const scaleAt = zoom => 2 ** (zoom - FULL_ZOOM);

function paintView(pen, view, look) {
  pen.lineCap = pen.lineJoin = 'round';
  for (const {held, colour, width, dash} of strokes(view, look)) {
    pen.strokeStyle = colour;
    pen.lineWidth = width;
    pen.setLineDash(dash ?? []);
    for (let from = 0; from < held.length; from += LINES_PER_PATH) {
      pen.beginPath();
      trace(pen, held.slice(from, from + LINES_PER_PATH), view);
      pen.stroke();
    }
  }
  for (const {at, colour, radius, isSquare} of dots(view, look)) {
    pen.fillStyle = colour;
    for (const [x, y] of at) {
      pen.beginPath();
      if (isSquare) pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
      else pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
    }
  }
}

/** Paints the part of a tile that a box covers, to whole pixels of the canvas, so that no seam shows. */
function paintPart(canvas, tileView, box, look) {
  const density = canvas.width / TILE;
  const corner = (at, margin) => toView(tileView, at).map(value => Math.max(0, Math.min(canvas.width, Math.round((value + margin) * density))));
  const [[left, top], [right, bottom]] = [corner(box.slice(0, 2), -WIDEST_REACH), corner(box.slice(2), WIDEST_REACH)];
  if (left >= right || top >= bottom) return;
  const {x, y, scale} = tileView;
  const view = {x: x + left / density / scale, y: y + top / density / scale, scale, width: (right - left) / density, height: (bottom - top) / density};
  const pen = canvas.getContext('2d');
  pen.save();
  pen.beginPath();
  pen.rect(left, top, right - left, bottom - top);
  pen.clip();
  pen.clearRect(left, top, right - left, bottom - top);
  pen.setTransform(density, 0, 0, density, left, top);
  paintView(pen, view, look);
  pen.restore();
}

/** Returns a Leaflet layer that shows the look as it stands. Its repaint(box) paints only that box again. */
export function canvasTiles(look) {
  const views = new Map();
  const everywhere = [-Infinity, -Infinity, Infinity, Infinity];
  const Layer = L.GridLayer.extend({
    createTile({x, y, z}) {
      // Between zoom levels a tile is stretched or shrunk by up to √2, so it is painted a little finer than the screen.
      const density = 1.25 * Math.max(1, Math.min(2, Math.round(window.devicePixelRatio)));
      const canvas = element('canvas', {width: TILE * density, height: TILE * density});
      const scale = scaleAt(z);
      views.set(canvas, {x: x * TILE / scale, y: y * TILE / scale, scale});
      paintPart(canvas, views.get(canvas), everywhere, look);
      return canvas;
    },
    repaint(box = everywhere) {
      for (const [canvas, view] of views) paintPart(canvas, view, box, look);
    },
  });
  return new Layer({tileSize: TILE, zIndex: 2, maxZoom: FULL_ZOOM, updateWhenZooming: false}).on('tileunload', ({tile}) => views.delete(tile));
}
