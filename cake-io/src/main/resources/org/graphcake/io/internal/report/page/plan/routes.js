// The agents' routes, from what RouteTable wrote.
// A route is {cost, travel, legs, passes}. A leg is one direction to the driver. A pass is one drive along a line,
// {line, forward, serves, leg, isFirstOfStep}. A step drives a whole edge, which may be several lines.
import {amount, duration} from 'plan/amounts.js';
import {LEFT_OUT, data, groupedBy, lines, linesWhere} from 'plan/data.js';
import {editedAgents} from 'plan/edits.js';
import {further, isLength, measureOf, sumOver} from 'plan/measures.js';

const unpacked = new WeakMap();
let linesOfEdge;

function withPasses({steps, legs, ...totals}) {
  linesOfEdge ??= groupedBy(linesWhere(line => lines.planned[line] !== LEFT_OUT), line => lines.edge[line]);
  let read = 0;
  const told = legs.map(([stepCount, direction, end, length, unit, total], leg) => {
    const passes = steps.slice(read, read += stepCount).flatMap(step => {
      const [forward, serves, along] = [(step & 2) > 0, (step & 1) > 0, linesOfEdge.get(step >> 2)];
      return (forward ? along : along.toReversed()).map((line, at) => ({line, forward, serves, leg, isFirstOfStep: at === 0}));
    });
    const text = direction[0].toUpperCase() + direction.slice(1);
    return {number: leg + 1, text, end, length, unit, total, passes, serves: passes[0].serves, held: passes.map(({line}) => line)};
  });
  return {...totals, legs: told, passes: told.flatMap(({passes}) => passes)};
}

/** Returns the cost and travel of an agent's route. An edit to her share outdates it, and then there is none. */
export const routeTotalsOf = agent => !editedAgents().has(agent) && data.routes?.[agent]?.steps.length ? data.routes[agent] : undefined;

export function routeOf(agent) {
  const packed = routeTotalsOf(agent);
  if (packed && !unpacked.has(packed)) unpacked.set(packed, withPasses(packed));
  return unpacked.get(packed);
}

export const costText = cost => data.roads.unit === 's' ? duration(cost) : amount(cost, data.roads);

/** Returns, for instance, "serve 300 m". */
export const legAmount = leg => `${leg.serves ? 'serve' : 'travel'} ${amount(leg.length, leg)}`;

export const routeSentence = ({cost, travel}) => `Route ${costText(cost)}, ${travel > 0 ? `of which ${costText(travel)} without` : 'all of it'} serving`;

/** Returns the measures that say more of a route's work than the lengths of its legs do. */
export const servedMeasures = (agent, {legs}) => [measureOf(agent), ...further].filter(measure => !isLength(measure)
  && legs.some(({serves, held, length}) => serves && Math.fround(sumOver(held, measure)) !== Math.fround(length)));
