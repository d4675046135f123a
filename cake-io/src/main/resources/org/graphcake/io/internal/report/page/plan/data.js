// What PageData and LineTable wrote, unpacked. None of it changes.
// A line is an edge or a part of one, and ends at two nodes: vertices, or cuts. Coordinates are Web Mercator pixels at
// zoom FULL_ZOOM.
import {FULL_ZOOM, data, groupedBy} from 'data.js';

export {FULL_ZOOM, data, groupedBy};
export const EVERYONE = null;
export const LEFT_OUT = -1;
export const UNOWNED = -2;
export const CONTESTED = -3;
export const UNSERVED = -4;

/** The agents, and after them those of the previous plan who have left. */
export const holders = [...data.agents, ...data.departed];

/** Returns shapes in which number i has the points from xy[start[i]] up to xy[start[i + 1]], within the four sides from box[4 * i]. */
function unpacked(steps) {
  let count = 0;
  for (let at = 0; at < steps.length; at += 1 + 2 * steps[at]) count++;
  const xy = new Float64Array(steps.length - count);
  const start = new Int32Array(count + 1);
  const box = new Float64Array(4 * count);
  const point = [0, 0];
  let read = 0;
  for (let shape = 0; shape < count; shape++) {
    start[shape + 1] = start[shape] + 2 * steps[read++];
    box.fill(Infinity, 4 * shape, 4 * shape + 2).fill(-Infinity, 4 * shape + 2, 4 * shape + 4);
    for (let at = start[shape]; at < start[shape + 1]; at++) {
      const side = 4 * shape + at % 2;
      xy[at] = point[at % 2] += steps[read++];
      box[side] = Math.min(box[side], xy[at]);
      box[side + 2] = Math.max(box[side + 2], xy[at]);
    }
  }
  return {count, xy, start, box};
}

export const lines = (({shapes, owner, before, ...columns}) =>
  ({...columns, ...unpacked(shapes), planned: Int32Array.from(owner), before: Int32Array.from(before ?? owner)}))(data.lines);

/** The streets that are no part of the network. They are only drawn. */
export const otherStreets = unpacked(data.background);
delete data.lines;
delete data.background;

export const streetOf = line => data.streets[lines.street[line]];
export const isLink = line => lines.street[line] === data.linkStreet;
export const hasNames = data.streets.length > Number(data.linkStreet >= 0);
export const labelOf = line => streetOf(line) ?? `Edge ${lines.id[line]}`;

/** Returns the lines that pass a test, in order. */
export function linesWhere(test) {
  const found = [];
  for (let line = 0; line < lines.count; line++) if (test(line)) found.push(line);
  return found;
}

/** Returns a 1 for each of these lines, and a 0 for every other. */
export function flags(some) {
  const made = new Uint8Array(lines.count);
  for (const line of some) made[line] = 1;
  return made;
}

/** Returns the lines that an edge of the plan was split into, where a lock or the previous plan ends inside it. */
export function blockOf(line) {
  const isSame = other => lines.id[other] === lines.id[line] && lines.planned[other] === lines.planned[line];
  let first = line;
  while (data.wholeEdges && isSame(first - 1)) first--;
  const block = [first];
  while (data.wholeEdges && isSame(first + block.length)) block.push(first + block.length);
  return block;
}
