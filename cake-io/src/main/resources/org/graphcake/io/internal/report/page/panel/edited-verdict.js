// What stands in for the verdict once the plan is edited.
import {button, element} from 'dom.js';
import {zoomToLines} from 'map/map.js';
import {amount, counted, finePercent, gap} from 'plan/amounts.js';
import {UNOWNED, data, labelOf, lines, linesWhere} from 'plan/data.js';
import {isUnsaved, linesOf, plan} from 'plan/edits.js';
import {balances, measureOf} from 'plan/measures.js';
import {missesDepot, pieces} from 'plan/pieces.js';
import {balanceRatios, envyRatio, exceeds, isOverCap, worth} from 'plan/totals.js';

const MOST_PROBLEMS = 5;

function fairnessSentence(ratio) {
  const byWeight = data.weighted ? ', per unit of weight' : '';
  if (ratio === Infinity) return 'A share is worth nothing.';
  if (ratio === 1) return data.alike ? `All shares are equal${byWeight}.` : 'Nobody envies anybody.';
  const excess = `${gap(ratio)}${ratio < 2 ? ' above' : ''}`;
  if (data.alike) return `The largest share is ${excess} the smallest${byWeight}.`;
  return data.chores ? `At worst, an agent puts her cost ${excess} another's${byWeight}.` : `At worst, an agent puts another share ${excess} her own${byWeight}.`;
}

/** Returns [text, lines to show] for each. */
function problems() {
  const found = pieces().strays.map(stray => [
    `${data.agents[plan.owner[stray[0]]].title} has a stray piece: ${labelOf(stray[0])}${stray.length > 1 ? ` and ${stray.length - 1} more` : ''}.`, stray]);
  data.agents.forEach(({title}, agent) => {
    const measure = measureOf(agent);
    if (pieces().counts[agent] === 0) found.push([`${title} holds nothing.`]);
    if (missesDepot(agent)) found.push([`${title} does not reach her depot.`]);
    if (isOverCap(agent)) found.push([`${title} is over the cap, by ${amount(worth(agent) - measure.cap, measure)}.`]);
  });
  if (!data.isValid && linesOf(UNOWNED).length) found.push([`Nobody holds ${counted(linesOf(UNOWNED).length, 'line')}.`, linesOf(UNOWNED).slice(0, 1)]);
  return found;
}

export function editedVerdict() {
  const ratio = envyRatio();
  const isWithin = ![ratio, ...balanceRatios()].some(each => exceeds(each, 1 + data.tolerance));
  const all = problems();
  const moved = linesWhere(line => plan.owner[line] !== lines.planned[line]).length;
  return element('div', {class: `verdict ${all.length ? 'bad' : 'draft'}`, 'data-ratio': ratio},
    element('h2', {}, 'Edited: not yet verified'),
    element('p', {}, element('strong', {}, fairnessSentence(ratio)), ratio < Infinity && ` The ratio is ${Number(ratio.toFixed(4))}.`,
      balances.map(({name}, at) => ` Gap in ${name}: ${gap(balanceRatios()[at])}.`),
      data.tolerance > 0 && ` That is ${isWithin ? 'within' : 'outside'} the tolerance of ${finePercent(data.tolerance)}.`),
    all.length
      ? element('ul', {}, all.slice(0, MOST_PROBLEMS).map(([text, where]) => element('li', {}, text, where && button({class: 'show'}, () => zoomToLines(where), 'Show'))),
        all.length > MOST_PROBLEMS && element('li', {}, `and ${all.length - MOST_PROBLEMS} more`))
      : element('p', {}, 'Every share is in one piece.'),
    element('p', {}, `${counted(moved, 'line')} handed over, ${isUnsaved() ? 'not yet saved' : 'and saved'}. These are the page's own sums; cake verify checks the saved file.`));
}
