// What lines are measured by: the agents' valuations, the balanced measures, counts of points, and length.
import {METRES_IN, amount, distance} from 'plan/amounts.js';
import {LEFT_OUT, data, groupedBy, lines} from 'plan/data.js';
import {lengthOf, metresOfStep} from 'plan/geometry.js';

// Values come as whole multiples of 1 / scale where they can, so that their sums are exact.
for (const measure of data.measures) measure.values ??= data.ownValues;

/** Points that nobody values or balances are counted all the same. */
const counts = data.pointSets.filter(set => !data.measures.some(({name}) => name === set.name)).map(({name, line: counters}) => {
  const values = new Int32Array(lines.count);
  for (const line of counters) values[line]++;
  return {name, unit: '', scale: 1, values};
});

export const measureOf = agent => data.measures[data.agents[agent].measure];
export const valuations = data.measures.filter(({role}) => role === 'value');
export const balances = data.measures.filter(({role}) => role === 'balance');

/** The measures that every agent has a figure for, besides her own. */
export const further = [...balances, ...counts];

export const sumOver = (some, {values, scale}) => some.reduce((sum, line) => sum + values[line], 0) / scale;

const givenLength = data.measures.find(({unit, values, exponent}) => METRES_IN.has(unit) && !exponent && values !== data.ownValues);
export const hasLengths = givenLength !== undefined || data.geographic;
export const isLength = measure => measure === givenLength;

/** An island has no values, so its lines are measured on the map. */
export function metresOf(some) {
  const isMeasured = line => !givenLength || (data.geographic && lines.planned[line] === LEFT_OUT);
  return some.reduce((sum, line) => sum + (isMeasured(line) ? lengthOf(line, metresOfStep) : sumOver([line], givenLength) * METRES_IN.get(givenLength.unit)), 0);
}

/** Streets that are no one agent's are measured by length where it is known, and else as the first agent values them. */
export const sizeOf = some => hasLengths ? metresOf(some) : sumOver(some, measureOf(0));
export const sizeText = size => hasLengths ? distance(size) : amount(size, measureOf(0));

/** Returns the lines in groups {held, size} by a key, the largest first. */
export const sizedGroups = (some, keyOf) => [...groupedBy(some, keyOf).values()].map(held => ({held, size: sizeOf(held)})).sort((a, b) => b.size - a.size);
