// Where the lines lie. A view is {x, y, scale, width, height}: its top left corner, its pixels per coordinate, and its
// size in pixels. A box is [left, top, right, bottom].
import {FULL_ZOOM, lines} from 'plan/data.js';

const WORLD = 256 * 2 ** FULL_ZOOM;
const EQUATOR_RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669438;

/** Bends of fewer pixels than this are not drawn. */
const FINEST_BEND = 0.8;

const latitudeAt = y => Math.atan(Math.sinh(Math.PI * (1 - 2 * y / WORLD)));
export const toDegrees = (x, y) => [(360 * x / WORLD + 360) % 360 - 180, latitudeAt(y) * 180 / Math.PI];
export const toView = (view, [x, y]) => [(x - view.x) * view.scale, (y - view.y) * view.scale];

/** Returns the metres, on the WGS 84 ellipsoid, of a short step at this height on the map. */
export function metresOfStep(dx, dy, y) {
  const latitude = latitudeAt(y);
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
  const eastward = 2 * Math.PI * EQUATOR_RADIUS * Math.cos(latitude) / Math.sqrt(flattening) / WORLD;
  return eastward * Math.hypot(dx, dy * (1 - ECCENTRICITY_SQUARED) / flattening);
}

export function lengthOf(line, measureStep = (dx, dy) => Math.hypot(dx, dy)) {
  const {xy, start} = lines;
  let length = 0;
  for (let at = start[line]; at + 2 < start[line + 1]; at += 2) {
    length += measureStep(xy[at + 2] - xy[at], xy[at + 3] - xy[at + 1], (xy[at + 1] + xy[at + 3]) / 2);
  }
  return length;
}

/** Returns the point halfway along a line. */
export function middleOf(line) {
  const {xy, start} = lines;
  let left = lengthOf(line) / 2;
  let at = start[line];
  for (; at + 2 < start[line + 1]; at += 2) {
    const [dx, dy] = [xy[at + 2] - xy[at], xy[at + 3] - xy[at + 1]];
    const step = Math.hypot(dx, dy);
    if (step > left) return [xy[at] + dx * left / step, xy[at + 1] + dy * left / step];
    left -= step;
  }
  return [xy[at], xy[at + 1]];
}

export function boxAround(some) {
  const around = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of some) {
    for (let side = 0; side < 4; side++) around[side] = (side < 2 ? Math.min : Math.max)(around[side], lines.box[4 * line + side]);
  }
  return around;
}

export function boxAroundPlaces(places) {
  return places.reduce((box, place) => box.map((bound, side) => (side < 2 ? Math.min : Math.max)(bound, place[side % 2])), boxAround([]));
}

export const widened = (box, margin) => box.map((bound, side) => bound + (side < 2 ? -margin : margin));

/** Returns x0, y0, x1, y1 and so on as pairs. */
export const pairs = xy => Array.from({length: xy.length / 2}, (_, at) => [xy[2 * at], xy[2 * at + 1]]);
export const pointsOf = line => pairs(lines.xy.subarray(lines.start[line], lines.start[line + 1]));

export function boxOfView({x, y, scale, width, height}, margin) {
  return [x - margin / scale, y - margin / scale, x + (width + margin) / scale, y + (height + margin) / scale];
}

export function linesIn([left, top, right, bottom], {box} = lines) {
  const found = [];
  for (let at = 0; at < box.length; at += 4) {
    if (box[at + 2] >= left && box[at] <= right && box[at + 3] >= top && box[at + 1] <= bottom) found.push(at / 4);
  }
  return found;
}

/** Returns a point on these lines near their centre, for a name. */
export function centreOf(some) {
  const {box} = lines;
  const size = line => 1 + box[4 * line + 2] - box[4 * line] + box[4 * line + 3] - box[4 * line + 1];
  const along = (line, axis) => (box[4 * line + axis] + box[4 * line + 2 + axis]) / 2;
  const total = some.reduce((sum, line) => sum + size(line), 0);
  const [x, y] = [0, 1].map(axis => some.reduce((sum, line) => sum + size(line) * along(line, axis), 0) / total);
  const distance = line => (along(line, 0) - x) ** 2 + (along(line, 1) - y) ** 2;
  // A name would hide a short line altogether.
  const long = some.filter(line => size(line) >= total / some.length / 2);
  return middleOf(long.reduce((best, line) => distance(line) < distance(best) ? line : best));
}

/** Sends lines to anything with moveTo and lineTo. */
export function trace(path, some, view, {xy, start} = lines) {
  let x = NaN;
  let y = NaN;
  for (const line of some) {
    for (let at = start[line]; at < start[line + 1]; at += 2) {
      const nextX = (xy[at] - view.x) * view.scale;
      const nextY = (xy[at + 1] - view.y) * view.scale;
      if (at === start[line]) {
        if (nextX !== x || nextY !== y) path.moveTo(nextX, nextY);
      } else if (at + 2 === start[line + 1] || Math.abs(nextX - x) + Math.abs(nextY - y) > FINEST_BEND) {
        path.lineTo(nextX, nextY);
      } else {
        continue;
      }
      x = nextX;
      y = nextY;
    }
  }
}

/** Returns the line nearest to a point, among those within reach, or -1. */
export function lineAt({x, y}, reach, among = linesIn([x - reach, y - reach, x + reach, y + reach])) {
  const {xy, start} = lines;
  let nearest = -1;
  let least = reach;
  for (const line of among) {
    for (let at = start[line]; at + 2 < start[line + 1]; at += 2) {
      const distance = L.LineUtil.pointToSegmentDistance({x, y}, {x: xy[at], y: xy[at + 1]}, {x: xy[at + 2], y: xy[at + 3]});
      if (distance <= least) {
        least = distance;
        nearest = line;
      }
    }
  }
  return nearest;
}
