// What PageData and LineTable wrote, unpacked. None of it changes.
// A line is an edge or a part of one, and ends at two nodes: vertices, or cuts. Coordinates are Web Mercator pixels at
// zoom FULL_ZOOM.
import {byId} from 'dom.js';

export const data = JSON.parse(byId('data').textContent);
export const FULL_ZOOM = 22;
export const EVERYONE = null;
export const LEFT_OUT = -1;
export const UNOWNED = -2;
export const CONTESTED = -3;

/** The agents, and after them those of the previous plan who have left. */
export const holders = [...data.agents, ...data.departed];

/** Line i has the points from xy[start[i]] up to xy[start[i + 1]], within the four sides from box[4 * i]. */
export const lines = (() => {
  const {shapes, owner, before, ...columns} = data.lines;
  const count = owner.length;
  const xy = new Float64Array(shapes.length - count);
  const start = new Int32Array(count + 1);
  const box = new Float64Array(4 * count);
  const point = [0, 0];
  let read = 0;
  for (let line = 0; line < count; line++) {
    start[line + 1] = start[line] + 2 * shapes[read++];
    box.fill(Infinity, 4 * line, 4 * line + 2).fill(-Infinity, 4 * line + 2, 4 * line + 4);
    for (let at = start[line]; at < start[line + 1]; at++) {
      const side = 4 * line + at % 2;
      xy[at] = point[at % 2] += shapes[read++];
      box[side] = Math.min(box[side], xy[at]);
      box[side + 2] = Math.max(box[side + 2], xy[at]);
    }
  }
  delete data.lines;
  return {...columns, count, xy, start, box, planned: Int32Array.from(owner), before: Int32Array.from(before ?? owner)};
})();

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
