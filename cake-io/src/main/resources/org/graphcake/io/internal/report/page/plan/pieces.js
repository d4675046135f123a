// Whether the shares hang together, and where they meet.
import {UNSERVED, data, flags, groupedBy, lines, linesWhere} from 'plan/data.js';
import {perPlan, plan} from 'plan/edits.js';
import {atNodes, endsByNode, firstAtNode, lineOfEnd, nodeOf, placeOfEnd} from 'plan/nodes.js';

function unionFind(count) {
  const parent = new Int32Array(count).map((_, at) => at);
  const root = from => {
    let at = from;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  };
  const join = (a, b) => {
    parent[root(a)] = root(b);
  };
  return {root, join};
}

/** Where lines join for a share. Under routes it may pass along streets that nobody serves, so their ends count as one. */
const joints = (() => {
  if (!data.roads) return {first: firstAtNode, ends: atNodes};
  const nodes = unionFind(data.nodes.count);
  for (const line of linesWhere(each => lines.planned[each] === UNSERVED)) nodes.join(nodeOf(2 * line), nodeOf(2 * line + 1));
  return endsByNode(end => data.roads.scattered ? 0 : nodes.root(nodeOf(end)));
})();

/** Returns for each line one that stands for its connected piece. */
function pieceRoots() {
  const {root, join} = unionFind(lines.count);
  const lastNode = new Int32Array(data.agents.length).fill(-1);
  const lastLine = new Int32Array(data.agents.length);
  for (let node = 0; node < data.nodes.count; node++) {
    for (let at = joints.first[node]; at < joints.first[node + 1]; at++) {
      const line = lineOfEnd(joints.ends[at]);
      const owner = plan.owner[line];
      if (owner < 0) continue;
      if (lastNode[owner] === node) join(line, lastLine[owner]);
      lastNode[owner] = node;
      lastLine[owner] = line;
    }
  }
  return plan.owner.map((_, line) => root(line));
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
  const strays = [...groupedBy(linesWhere(line => plan.owner[line] >= 0 && roots[line] !== main[plan.owner[line]]), line => roots[line]).values()];
  return {counts, strays, isStray: flags(strays.flat())};
});

export function missesDepot(agent) {
  const node = data.agents[agent].depot;
  return node !== undefined && !data.roads && !atNodes.subarray(firstAtNode[node], firstAtNode[node + 1]).some(end => plan.owner[lineOfEnd(end)] === agent);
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
