// Whether the shares hang together, and where they meet.
import {data, flags, lines} from 'plan/data.js';
import {perPlan, plan} from 'plan/edits.js';
import {atNodes, firstAtNode, lineOfEnd, placeOfEnd} from 'plan/nodes.js';

/** Returns each line's root in a union-find forest, whose trees are the connected pieces of the shares. */
function pieceRoots() {
  const parent = new Int32Array(lines.count);
  for (let line = 0; line < lines.count; line++) parent[line] = line;
  const root = from => {
    let line = from;
    while (parent[line] !== line) line = parent[line] = parent[parent[line]];
    return line;
  };
  const lastNode = new Int32Array(data.agents.length).fill(-1);
  const lastLine = new Int32Array(data.agents.length);
  for (let node = 0; node < data.nodes.count; node++) {
    for (let at = firstAtNode[node]; at < firstAtNode[node + 1]; at++) {
      const line = lineOfEnd(atNodes[at]);
      const owner = plan.owner[line];
      if (owner < 0) continue;
      if (lastNode[owner] === node) parent[root(line)] = root(lastLine[owner]);
      lastNode[owner] = node;
      lastLine[owner] = line;
    }
  }
  for (let line = 0; line < lines.count; line++) parent[line] = root(line);
  return parent;
}

/** How many pieces each share has; and the stray pieces, which are all but the one with most lines. */
export const pieces = perPlan(() => {
  const roots = pieceRoots();
  const size = new Int32Array(lines.count);
  const counts = new Int32Array(data.agents.length);
  const main = new Int32Array(data.agents.length).fill(-1);
  for (let line = 0; line < lines.count; line++) {
    const owner = plan.owner[line];
    if (owner < 0) continue;
    if (size[roots[line]]++ === 0) counts[owner]++;
    if (main[owner] < 0 || size[roots[line]] > size[main[owner]]) main[owner] = roots[line];
  }
  const byRoot = new Map();
  for (let line = 0; line < lines.count; line++) {
    if (plan.owner[line] < 0 || roots[line] === main[plan.owner[line]]) continue;
    (byRoot.get(roots[line]) ?? byRoot.set(roots[line], []).get(roots[line])).push(line);
  }
  const strays = [...byRoot.values()];
  return {counts, strays, isStray: flags(strays.flat())};
});

export function missesDepot(agent) {
  const node = data.agents[agent].depot;
  return node !== undefined && !atNodes.subarray(firstAtNode[node], firstAtNode[node + 1]).some(end => plan.owner[lineOfEnd(end)] === agent);
}

/** The nodes that several shares touch, numbered from 1. */
export const meetings = perPlan(() => {
  const found = [];
  const lastNode = new Int32Array(data.agents.length).fill(-1);
  const agents = [];
  for (let node = 0; node < data.nodes.count; node++) {
    agents.length = 0;
    for (let at = firstAtNode[node]; at < firstAtNode[node + 1]; at++) {
      const owner = plan.owner[lineOfEnd(atNodes[at])];
      if (owner < 0 || lastNode[owner] === node) continue;
      lastNode[owner] = node;
      agents.push(owner);
    }
    if (agents.length > 1) {
      found.push({number: found.length + 1, node, at: placeOfEnd(atNodes[firstAtNode[node]]), agents: [...agents].sort((a, b) => a - b)});
    }
  }
  return found;
});

const meetingsByAgent = perPlan(() => {
  const lists = data.agents.map(() => []);
  for (const meeting of meetings()) for (const agent of meeting.agents) lists[agent].push(meeting);
  return lists;
});
export const meetingsOf = agent => meetingsByAgent()[agent];
