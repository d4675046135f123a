// Turns the pointer's path over the map into lines: those that it runs along, or those that it encloses.
import {scaleAt} from 'map/canvas-tiles.js';
import {POINTER_REACH, map, toLatLng} from 'map/map.js';
import {INK} from 'map/strokes.js';
import {FULL_ZOOM} from 'plan/data.js';
import {lengthOf, lineAt, linesIn, middleOf} from 'plan/geometry.js';
import {placeOfEnd} from 'plan/nodes.js';

/** The path is sampled at steps of so many pixels. */
const BRUSH_STEP = 2;

/** A press that strays by fewer pixels than this is a click. */
const CLICK_SLACK = 4;

const placeOfEvent = event => map.project(map.mouseEventToLatLng(event), FULL_ZOOM);
const inCoordinates = pixels => pixels / scaleAt(map.getZoom());

/** Near its end, a line is as likely a side street that the pointer is passing. */
function isWellInside(line, point, reach) {
  const margin = Math.min(1.5 * reach, 0.35 * lengthOf(line));
  return [2 * line, 2 * line + 1].every(end => point.distanceTo(placeOfEnd(end)) > margin);
}

function linesAlong(from, to) {
  const reach = inCoordinates(POINTER_REACH);
  const {min, max} = L.bounds(from, to);
  const near = linesIn([min.x - reach, min.y - reach, max.x + reach, max.y + reach]);
  const samples = Math.max(1, Math.ceil(from.distanceTo(to) / inCoordinates(BRUSH_STEP)));
  const found = new Set();
  for (let sample = 0; sample <= samples; sample++) {
    const point = from.add(to.subtract(from).multiplyBy(sample / samples));
    const line = lineAt(point, reach, near);
    if (line >= 0 && isWellInside(line, point, reach)) found.add(line);
  }
  return [...found];
}

/** Returns the lines whose middles lie inside a ring, by the even-odd rule. */
function linesInside(ring) {
  const {min, max} = L.bounds(ring);
  return linesIn([min.x, min.y, max.x, max.y]).filter(line => {
    const [x, y] = middleOf(line);
    return ring.reduce((isInside, a, at) => {
      const b = ring.at(at - 1);
      return isInside !== (a.y > y !== b.y > y && x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y));
    }, false);
  });
}

/**
 * Follows the pointer whenever tool.isOn(). The left button gives lines to tool.take(lines, event), and ends with
 * tool.finish(); it draws a ring if tool.isLasso(). The other buttons move the map.
 */
export function startBrush(tool) {
  const surface = map.getContainer();
  const outline = L.polygon([], {color: INK, weight: 1.5, dashArray: '5 4', fillOpacity: 0.08, interactive: false}).addTo(map);
  let stroke = null;

  surface.addEventListener('pointerdown', event => {
    if (!tool.isOn() || !event.isPrimary || event.target.closest('.leaflet-control')) return;
    surface.setPointerCapture(event.pointerId);
    stroke = {path: [placeOfEvent(event)], isPan: event.button !== 0, last: event};
  });
  surface.addEventListener('pointermove', event => {
    if (!stroke || !event.isPrimary) return;
    const {path, isPan, last} = stroke;
    const point = placeOfEvent(event);
    stroke.last = event;
    if (isPan) {
      map.panBy([last.clientX - event.clientX, last.clientY - event.clientY], {animate: false});
    } else if (path.length > 1 || point.distanceTo(path[0]) > inCoordinates(CLICK_SLACK)) {
      path.push(point);
      if (tool.isLasso()) outline.setLatLngs(path.map(({x, y}) => toLatLng(x, y)));
      else tool.take(linesAlong(path.at(-2), point), event);
    }
  });
  const endStroke = event => {
    if (!stroke || !event.isPrimary) return;
    const {path, isPan} = stroke;
    stroke = null;
    outline.setLatLngs([]);
    if (!isPan && event.type === 'pointerup') {
      if (path.length === 1) tool.take([lineAt(path[0], inCoordinates(POINTER_REACH))].filter(line => line >= 0), event);
      else if (tool.isLasso()) tool.take(linesInside(path), event);
    }
    tool.finish();
  };
  surface.addEventListener('pointerup', endStroke);
  surface.addEventListener('pointercancel', endStroke);
  surface.addEventListener('contextmenu', event => tool.isOn() && event.preventDefault());
}
