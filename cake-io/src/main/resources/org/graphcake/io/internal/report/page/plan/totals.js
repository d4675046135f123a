// The page's own reckoning of a plan, in doubles. It follows the edits; only the verifier's findings are proof.
import {data, holders, lines} from 'plan/data.js';
import {perPlan, plan} from 'plan/edits.js';
import {balances, measureOf} from 'plan/measures.js';

/** Sums of doubles differ by less than this where the exact ones are equal. */
const ROUNDING = 1e-12;

/** Returns a function from a measure to each holder's total. */
function totalsUnder(owners) {
  const known = new Map();
  return ({values, scale}) => {
    if (!known.has(values)) {
      const sums = new Float64Array(holders.length);
      for (let line = 0; line < lines.count; line++) if (owners[line] >= 0) sums[owners[line]] += values[line];
      known.set(values, sums.map(sum => sum / scale));
    }
    return known.get(values);
  };
}
const currentTotals = perPlan(() => totalsUnder(plan.owner));
export const totals = measure => currentTotals()(measure);
export const formerTotals = totalsUnder(lines.before);
export const worth = agent => totals(measureOf(agent))[agent];

export const exceeds = (value, limit) => value > limit * (1 + ROUNDING);
export const isOverCap = agent => !data.roads && measureOf(agent).cap !== undefined && exceeds(worth(agent), measureOf(agent).cap);
const quotient = (high, low) => exceeds(high, low) ? high / low : 1;
const perWeight = (measure, agent) => totals(measure)[agent] / data.agents[agent].due;

function extremes(measure) {
  const all = data.agents.map((_, agent) => perWeight(measure, agent));
  return {least: all.reduce((a, b) => Math.min(a, b)), most: all.reduce((a, b) => Math.max(a, b))};
}

/** The verifier's ratio: the most that an agent prefers another share to her own, per unit of weight. */
export const envyRatio = perPlan(() => {
  const known = new Map();
  return data.agents.reduce((worst, _, agent) => {
    const measure = measureOf(agent);
    const {least, most} = known.get(measure) ?? known.set(measure, extremes(measure)).get(measure);
    const own = perWeight(measure, agent);
    return Math.max(worst, data.chores ? quotient(own, least) : quotient(most, own));
  }, 1);
});

/** The largest share over the smallest, in each balanced measure. */
export const balanceRatios = perPlan(() => balances.map(extremes).map(({least, most}) => quotient(most, least)));
