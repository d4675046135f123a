// Turns the pointer's path over the map into lines: those that it runs along, or those that it encloses.
import {POINTER_REACH, inCoordinates} from 'map/map.js';
import {lengthOf, lineAt, linesIn, middleOf} from 'plan/geometry.js';
import {placeOfEnd} from 'plan/nodes.js';

/** The path is sampled at steps of so many pixels. */
const BRUSH_STEP = 2;

export const linesAt = place => [lineAt(place, inCoordinates(POINTER_REACH))].filter(line => line >= 0);

/** Near its end, a line is as likely a side street that the pointer is passing. */
function isWellInside(line, point, reach) {
  const margin = Math.min(1.5 * reach, 0.35 * lengthOf(line));
  return [2 * line, 2 * line + 1].every(end => point.distanceTo(placeOfEnd(end)) > margin);
}

export function linesAlong(from, to) {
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
export function linesInside(ring) {
  const {min, max} = L.bounds(ring);
  return linesIn([min.x, min.y, max.x, max.y]).filter(line => {
    const [x, y] = middleOf(line);
    return ring.reduce((isInside, a, at) => {
      const b = ring.at(at - 1);
      return isInside !== (a.y > y !== b.y > y && x < a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y));
    }, false);
  });
}
