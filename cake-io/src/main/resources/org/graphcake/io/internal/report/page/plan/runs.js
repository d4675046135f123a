// Runs: as much of one street as can be driven in one go, where a work list has a row for each block.
import {groupedBy, hasNames, lines, streetOf} from 'plan/data.js';
import {linesOf} from 'plan/edits.js';
import {lengthOf} from 'plan/geometry.js';
import {endsAt, indexOfEnd, isCut, isDeadEnd, lineOfEnd, nodeOf, otherEnd, placeOfEnd} from 'plan/nodes.js';

/** Lines with no name go on through a junction only if they turn by less than this, in radians. */
const STRAIGHT_ON = Math.PI / 6;

/** Where more lines of one street meet than this, there is no telling which way is on. */
const MOST_BRANCHES = 8;

const nameOrder = new Intl.Collator('en', {numeric: true});

function heading(end) {
  const at = indexOfEnd(end);
  const next = at + (end % 2 ? -2 : 2);
  return Math.atan2(lines.xy[next + 1] - lines.xy[at + 1], lines.xy[next] - lines.xy[at]);
}

/** Pairs the ends of one street at a node, straightest first. */
function pairUp(ends, onward) {
  const node = nodeOf(ends[0]);
  const mayTurn = streetOf(lineOfEnd(ends[0])) !== undefined || isCut(node) || endsAt(node).length === 2;
  const ways = ends.flatMap((first, at) => ends.slice(at + 1).map(second =>
    ({first, second, turn: Math.abs(Math.PI - Math.abs(heading(first) - heading(second)))})));
  for (const {first, second, turn} of ways.sort((a, b) => a.turn - b.turn)) {
    if ((mayTurn || turn < STRAIGHT_ON) && !onward.has(first) && !onward.has(second)) onward.set(first, second).set(second, first);
  }
}

/** Returns a map from an end to the end that the run goes on with. */
function continuations(some) {
  const together = groupedBy(some.flatMap(line => [2 * line, 2 * line + 1]), end => `${nodeOf(end)} ${lines.street[lineOfEnd(end)]}`);
  const onward = new Map();
  for (const ends of together.values()) if (ends.length > 1 && ends.length <= MOST_BRANCHES) pairUp(ends, onward);
  return onward;
}

/** A run goes towards its dead end; or else eastward or southward, whichever it does more. */
function directed(street, held, first, last) {
  const [[x0, y0], [x1, y1]] = [placeOfEnd(first), placeOfEnd(last)];
  const [startsDead, endsDead] = [first, last].map(end => isDeadEnd(nodeOf(end)));
  const isBackward = startsDead !== endsDead ? startsDead : Math.abs(x1 - x0) > Math.abs(y1 - y0) ? x1 < x0 : y1 < y0;
  return isBackward ? {street, held: held.reverse(), from: last, to: first} : {street, held, from: first, to: last};
}

/** Returns the runs that these lines make, each {street, held, from, to}: by name, and then across the map. */
export function runsOf(some) {
  const onward = continuations(some);
  const left = new Set(some);
  const runs = [];
  const walk = first => {
    const held = [];
    let last;
    for (let end = first; end !== undefined && left.delete(lineOfEnd(end)); end = onward.get(last)) {
      held.push(lineOfEnd(end));
      last = otherEnd(end);
    }
    if (held.length) runs.push(directed(streetOf(held[0]), held, first, last));
  };
  for (const line of some) for (const end of [2 * line, 2 * line + 1]) if (!onward.has(end)) walk(end);
  // What is left are rings.
  for (const line of left) walk(2 * line);
  const across = run => placeOfEnd(run.from)[0] + placeOfEnd(run.from)[1];
  return runs.sort((a, b) => Number(a.street === undefined) - Number(b.street === undefined)
    || nameOrder.compare(a.street ?? '', b.street ?? '') || across(a) - across(b));
}

/** Returns an agent's runs, each with a number, a title and its longest line, and a map from each of her lines to its run's number. */
export function numberedRuns(agent) {
  const runs = runsOf(linesOf(agent)).map((run, at) => {
    const ids = [...new Set(run.held.map(line => lines.id[line]))];
    const longest = run.held.reduce((best, line) => lengthOf(line) > lengthOf(best) ? line : best);
    return {...run, longest, number: at + 1, title: run.street ?? (hasNames ? 'Unnamed' : `${ids.length > 1 ? 'Edges' : 'Edge'} ${ids.join(', ')}`)};
  });
  return {runs, numbers: new Map(runs.flatMap(({held, number}) => held.map(line => [line, number])))};
}
