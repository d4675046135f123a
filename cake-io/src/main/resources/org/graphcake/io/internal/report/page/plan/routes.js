// The agents' routes, from what RouteTable wrote.
// A route is {cost, travel, legs, passes}. A leg is one direction to the driver. A pass is one drive along a line,
// {line, forward, serves, leg, lane}, where the lane counts the earlier passes along that line in the same direction.
import {amount, duration} from 'plan/amounts.js';
import {LEFT_OUT, data, groupedBy, lines, linesWhere} from 'plan/data.js';
import {editedAgents} from 'plan/edits.js';

const unpacked = new WeakMap();
let linesOfEdge;

function withPasses({steps, legs, ...totals}) {
  linesOfEdge ??= groupedBy(linesWhere(line => lines.planned[line] !== LEFT_OUT), line => lines.edge[line]);
  const lanes = new Map();
  let read = 0;
  const passes = legs.flatMap(([stepCount], leg) => steps.slice(read, read += stepCount).flatMap(step => {
    const [forward, serves, along] = [(step & 2) > 0, (step & 1) > 0, linesOfEdge.get(step >> 2)];
    const lane = lanes.get(step >> 1) ?? 0;
    lanes.set(step >> 1, lane + 1);
    return (forward ? along : along.toReversed()).map(line => ({line, forward, serves, leg, lane}));
  }));
  const byLeg = groupedBy(passes, ({leg}) => leg);
  return {...totals, passes, legs: legs.map(([, direction, end, length, unit, total], at) => ({
    number: at + 1, text: direction[0].toUpperCase() + direction.slice(1), end, length, unit, total, serves: byLeg.get(at)[0].serves, held: byLeg.get(at).map(({line}) => line),
  }))};
}

/** Returns the cost and travel of an agent's route. An edit to her share outdates it, and then there is none. */
export const routeTotalsOf = agent => editedAgents().has(agent) ? undefined : data.routes?.[agent] ?? undefined;

export function routeOf(agent) {
  const packed = routeTotalsOf(agent);
  if (packed && !unpacked.has(packed)) unpacked.set(packed, withPasses(packed));
  return unpacked.get(packed);
}

export const costText = cost => data.roads.unit === 's' ? duration(cost) : amount(cost, data.roads);

/** Returns, for instance, "serve 300 m". */
export const legAmount = leg => `${leg.serves ? 'serve' : 'travel'} ${amount(leg.length, leg)}`;

export const routeSentence = ({cost, travel}) => `Route ${costText(cost)}, of which ${costText(travel)} without serving`;
