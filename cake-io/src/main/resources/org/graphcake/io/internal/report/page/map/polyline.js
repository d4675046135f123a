// Lines as lists of [x, y] in a view's pixels.
import {pointsOf, toView} from 'plan/geometry.js';

/** Bends of fewer pixels than this would make a line's parallel ragged. */
const FINEST_BEND = 1;

/** At a sharp bend, a parallel's corner stands off by at most this many times its distance. */
const LONGEST_MITRE = 2;

const stepLength = (points, at) => Math.hypot(points[at + 1][0] - points[at][0], points[at + 1][1] - points[at][1]);
export const lengthOfPolyline = points => points.slice(1).reduce((sum, _, at) => sum + stepLength(points, at), 0);

export function polylineOf(line, view, isForward = true) {
  const points = L.LineUtil.simplify(pointsOf(line).map(place => L.point(toView(view, place))), FINEST_BEND).map(({x, y}) => [x, y]);
  return isForward ? points : points.reverse();
}

function directionOf(points, at) {
  const length = stepLength(points, at) || 1;
  return [0, 1].map(axis => (points[at + 1][axis] - points[at][axis]) / length);
}

/** Returns the place at a distance along the line, the direction there, and the index of the point before it. */
export function along(points, distance) {
  let [at, left] = [0, distance];
  for (; at + 2 < points.length && stepLength(points, at) < left; at++) left -= stepLength(points, at);
  const direction = directionOf(points, at);
  return {place: points[at].map((value, axis) => value + left * direction[axis]), direction, at};
}

/** Returns the line without so many pixels at each end. */
export function trimmed(points, cut) {
  const [first, last] = [along(points, cut), along(points, lengthOfPolyline(points) - cut)];
  return [first.place, ...points.slice(first.at + 1, last.at + 1), last.place];
}

/** Returns the parallel at a distance to the right. */
export function shiftedRight(points, distance) {
  return points.map(([x, y], at) => {
    const [before, after] = [directionOf(points, Math.max(0, at - 1)), directionOf(points, Math.min(points.length - 2, at))];
    const [dx, dy] = [before[0] + after[0], before[1] + after[1]];
    const sum = Math.hypot(dx, dy) || 1;
    const reach = distance * Math.min(LONGEST_MITRE, 2 / sum) / sum;
    return [x - dy * reach, y + dx * reach];
  });
}

export const pathText = points => points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(' ');
