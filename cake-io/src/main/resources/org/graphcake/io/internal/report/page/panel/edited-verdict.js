// What stands in for the verdict once the plan is edited.
import {mode, shown} from 'display.js';
import {element} from 'dom.js';
import {problems} from 'panel/problems.js';
import {amount, counted, finePercent, gap} from 'plan/amounts.js';
import {data} from 'plan/data.js';
import {editedAgents, isUnsaved, unverifiedLines} from 'plan/edits.js';
import {balances, measureOf} from 'plan/measures.js';
import {missesDepot, pieces} from 'plan/pieces.js';
import {balanceRatios, envyRatio, exceeds, isOverCap, worth} from 'plan/totals.js';

const MOST_FAULTS = 5;
const listing = new Intl.ListFormat('en-GB');

function fairnessSentence(ratio) {
  const byWeight = data.weighted ? ', per unit of weight' : '';
  const measure = balances.length && data.alike ? ` in ${measureOf(0).name}` : '';
  if (ratio === Infinity) return `A share is worth nothing${measure}.`;
  if (ratio === 1) return data.alike ? `All shares are equal${measure}${byWeight}.` : 'Nobody envies anybody.';
  const excess = `${gap(ratio)}${ratio < 2 ? ' above' : ''}`;
  if (data.alike) return `The largest share is ${excess} the smallest${measure}${byWeight}.`;
  return data.chores ? `At worst, an agent puts her cost ${excess} another's${byWeight}.` : `At worst, an agent puts another share ${excess} her own${byWeight}.`;
}

/** With several measures, names those that are outside the tolerance. */
function toleranceSentence() {
  const tolerance = `the tolerance of ${finePercent(data.tolerance)}`;
  const ratios = [envyRatio(), ...balanceRatios()];
  const outside = [data.alike ? measureOf(0).name : 'own value', ...balances.map(({name}) => name)].filter((_, at) => exceeds(ratios[at], 1 + data.tolerance));
  if (!balances.length) return `That is ${outside.length ? 'outside' : 'within'} ${tolerance}.`;
  if (!outside.length) return `Every gap is within ${tolerance}.`;
  return `The ${outside.length > 1 ? 'gaps' : 'gap'} in ${listing.format(outside)} ${outside.length > 1 ? 'are' : 'is'} outside ${tolerance}.`;
}

function fairness() {
  if (data.roads) return [`${counted(editedAgents().size, 'route')} must be planned again before the shares can be compared.`];
  const ratio = envyRatio();
  return [element('strong', {}, fairnessSentence(ratio)), ratio < Infinity && ` The ratio is ${Number(ratio.toFixed(4))}.`,
    ...balances.map(({name}, at) => ` Gap in ${name}: ${gap(balanceRatios()[at])}.`), data.tolerance > 0 && ` ${toleranceSentence()}`];
}

function faults() {
  return [...data.agents.flatMap(({title}, agent) => [
    pieces().counts[agent] === 0 && `${title} holds nothing. She stays in the plan, and needs streets before it can be used.`,
    missesDepot(agent) && `${title} does not reach her depot.`,
    isOverCap(agent) && `${title} is over the cap, by ${amount(worth(agent) - measureOf(agent).cap, measureOf(agent))}.`,
  ]).filter(Boolean), ...problems({...shown, period: 'now'}).filter(({isFault}) => isFault).map(({title}) => `${title}.`)];
}

export function editedVerdict() {
  const all = faults();
  const moved = `${counted(unverifiedLines().length, 'line')} handed over`;
  return element('div', {class: `verdict ${all.length ? 'bad' : 'draft'}`, 'data-ratio': envyRatio()},
    element('h2', {}, 'Edited: not yet verified'),
    element('p', {}, fairness()),
    all.length
      ? element('ul', {}, all.slice(0, MOST_FAULTS).map(text => element('li', {}, text)), all.length > MOST_FAULTS && element('li', {}, `and ${all.length - MOST_FAULTS} more`))
      : !data.roads?.scattered && element('p', {}, 'Every share is in one piece.'),
    mode === 'report' && element('p', {}, `${moved}, ${isUnsaved() ? 'not yet saved' : 'and saved'}. These are the page's own sums; Save shows the command that checks them.`));
}
