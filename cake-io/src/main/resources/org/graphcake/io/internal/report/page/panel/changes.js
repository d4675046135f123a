// What changes hands: since the previous plan, or without one, by the edits.
import {element, nameTag} from 'dom.js';
import {placeList} from 'panel/place-list.js';
import {amount, finePercent} from 'plan/amounts.js';
import {data, holders, labelOf, lines, linesWhere} from 'plan/data.js';
import {hasMoved, isNew, perPlan, plan} from 'plan/edits.js';
import {measureOf, sizeOf, sizeText, sizedGroups} from 'plan/measures.js';
import {formerTotals, totals} from 'plan/totals.js';

let wholeSize;

/** Each is {from, to, held, size}, the largest first. New streets come from nobody. */
export const transfers = perPlan(() => sizedGroups(linesWhere(line => hasMoved(line) || isNew(line)), line => `${lines.before[line]} ${plan.owner[line]}`)
  .map(group => ({...group, from: lines.before[group.held[0]], to: plan.owner[group.held[0]]})));

export function movedSentence() {
  const total = some => some.reduce((sum, {size}) => sum + size, 0);
  const [moved, added] = [transfers().filter(({from}) => from >= 0), transfers().filter(({from}) => from < 0)];
  wholeSize ??= sizeOf(linesWhere(line => lines.planned[line] >= 0));
  return (moved.length ? `${sizeText(total(moved))} changes hands, which is ${finePercent(total(moved) / wholeSize || 0)} of the whole.` : 'Nothing changes hands.')
    + (added.length ? ` ${sizeText(total(added))} had no agent before.` : '');
}

const party = holder => holder >= 0 ? nameTag(holders[holder]) : element('span', {class: 'holder quiet'}, 'nobody');
const streetsIn = ({held}) => sizedGroups(held, labelOf).map(({held: [line], size}) => `${labelOf(line)} (${sizeText(size).replace(' ', '\u00a0')})`).join(', ');

/** A click shows a transfer on the map, in the new holder's colour cased in the old one's, and names its streets. */
export function transferList() {
  return placeList('transfers', transfers().map(transfer => ({...transfer, period: 'changes', casing: holders[transfer.from]?.colour})), transfer => [
    party(transfer.from), element('span', {}, '→'), party(transfer.to), element('span', {class: 'figure'}, sizeText(transfer.size)), element('small', {}, streetsIn(transfer)),
  ]);
}

export function transferTable() {
  return element('table', {class: 'list'},
    element('thead', {}, element('tr', {}, ['From', 'To', 'Amount', 'Streets'].map((text, at) => element('th', {class: at === 2 ? 'figure' : ''}, text)))),
    element('tbody', {}, transfers().map(transfer => element('tr', {},
      element('td', {}, party(transfer.from)), element('td', {}, party(transfer.to)),
      element('td', {class: 'figure'}, sizeText(transfer.size)), element('td', {}, streetsIn(transfer))))));
}

/** Each holder's share before and now, on today's network. */
export function beforeAndAfter() {
  const cell = text => element('td', {class: 'figure'}, text);
  return element('table', {class: 'list compared'},
    element('thead', {}, element('tr', {}, element('th'), ['Before', 'Now'].map(text => element('th', {class: 'figure'}, text)))),
    element('tbody', {}, holders.map((holder, at) => {
      const measure = measureOf(at < data.agents.length ? at : 0);
      const before = formerTotals(measure)[at];
      return element('tr', {}, element('td', {}, nameTag(holder)), cell(before > 0 ? amount(before, measure) : '–'),
        cell(at < data.agents.length ? amount(totals(measure)[at], measure) : 'left'));
    })));
}
