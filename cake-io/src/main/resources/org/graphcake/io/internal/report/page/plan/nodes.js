// How the lines join. Each has two ends: end 2 * line is its first point, and end 2 * line + 1 its last.
import {distance} from 'plan/amounts.js';
import {CONTESTED, data, hasNames, isLink, lines, streetOf} from 'plan/data.js';
import {hasLengths, metresOf} from 'plan/measures.js';

/** A junction is named after this many of its streets at most. */
const MOST_CROSS_STREETS = 3;

export const lineOfEnd = end => end >> 1;
export const otherEnd = end => end ^ 1;
export const nodeOf = end => lines.ends[end];

/** Sorts the ends by a node of each. Those at a node are ends[first[node]] up to ends[first[node + 1]]. */
export function endsByNode(keyOf) {
  const first = new Int32Array(data.nodes.count + 1);
  const isReal = end => lines.planned[lineOfEnd(end)] !== CONTESTED;
  for (let end = 0; end < 2 * lines.count; end++) if (isReal(end)) first[keyOf(end)]++;
  for (let node = 0; node < data.nodes.count; node++) first[node + 1] += first[node];
  const ends = new Int32Array(first[data.nodes.count]);
  for (let end = 2 * lines.count - 1; end >= 0; end--) if (isReal(end)) ends[--first[keyOf(end)]] = end;
  return {first, ends};
}
export const {first: firstAtNode, ends: atNodes} = endsByNode(nodeOf);

export const endsAt = node => Array.from(atNodes.subarray(firstAtNode[node], firstAtNode[node + 1]));
export const isCut = node => node >= data.nodes.firstCut;

/** Returns where in lines.xy an end lies. */
export const indexOfEnd = end => end % 2 ? lines.start[lineOfEnd(end) + 1] - 2 : lines.start[lineOfEnd(end)];
export const placeOfEnd = end => [lines.xy[indexOfEnd(end)], lines.xy[indexOfEnd(end) + 1]];

/** Streets that are no part of the network. One with no name is an empty text. */
const otherStreetsAt = node => data.nodes.otherStreets[node] ?? [];
export const isDeadEnd = node => endsAt(node).length === 1 && !otherStreetsAt(node).length;

function streetsAt(node, except) {
  const divided = endsAt(node).map(lineOfEnd).filter(line => !isLink(line)).map(streetOf);
  const names = new Set([...divided, ...otherStreetsAt(node)]);
  return [...names].filter(name => name && name !== except).sort().slice(0, MOST_CROSS_STREETS);
}

/** Places a cut by its distance from the nearer of the two nodes beside it, or from the one that has a name. */
function cutName(node) {
  const ways = endsAt(node).map(end => {
    const far = nodeOf(otherEnd(end));
    const street = streetOf(lineOfEnd(end));
    const landmark = hasNames ? streetsAt(far, street)[0] : data.nodes.ids[far];
    return {end, landmark: landmark ?? (isDeadEnd(far) ? 'the dead end' : undefined)};
  }).filter(({landmark}) => landmark !== undefined);
  if (!ways.length) return 'mid-block';
  if (!hasLengths) return `cut ${ways.length > 1 ? 'between' : 'towards'} ${ways.map(({landmark}) => landmark).join(' and ')}`;
  const metres = ({end}) => metresOf([lineOfEnd(end)]);
  const nearest = ways.reduce((best, way) => metres(way) < metres(best) ? way : best);
  return `${distance(metres(nearest))} from ${nearest.landmark}`;
}

/** Says where a line ends, to somebody who is on it. A street without a name goes by its run's number, if it has one. */
export function endName(end, numbers = new Map()) {
  const node = nodeOf(end);
  if (isCut(node)) return cutName(node);
  if (!hasNames) return data.nodes.ids[node];
  const crossing = streetsAt(node, streetOf(lineOfEnd(end)));
  if (crossing.length) return crossing.slice(0, MOST_CROSS_STREETS - 1).join(' / ');
  const others = endsAt(node).filter(other => other !== end).map(lineOfEnd);
  if (isDeadEnd(node)) return 'dead end';
  const run = others.filter(line => streetOf(line) === undefined).map(line => numbers.get(line)).find(other => other && other !== numbers.get(lineOfEnd(end)));
  if (run) return `run ${run}`;
  if (otherStreetsAt(node).includes('') || others.some(line => streetOf(line) === undefined || isLink(line))) return 'unnamed street';
  return others.length > 1 ? 'fork' : 'mid-block';
}

/** Says where a node is, to anybody. */
export function nodeName(node) {
  const ends = endsAt(node);
  const line = lineOfEnd(ends[0]);
  if (isCut(node)) return `${streetOf(line) ?? (hasNames ? 'Unnamed street' : `Edge ${lines.id[line]}`)}, ${cutName(node)}`;
  if (!hasNames) return data.nodes.ids[node];
  const streets = streetsAt(node);
  if (streets.length !== 1) return streets.join(' & ') || 'Unnamed streets';
  const name = endName(ends.find(end => streetOf(lineOfEnd(end)) === streets[0]) ?? ends[0]);
  return `${streets[0]}${name === 'unnamed street' ? ' &' : ','} ${name}`;
}
