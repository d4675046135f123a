// What changes hands: since the previous plan, or without one, by the edits.
import {show} from 'display.js';
import {button, element, nameTag} from 'dom.js';
import {zoomToLines} from 'map/map.js';
import {amount, counted, distance, finePercent} from 'plan/amounts.js';
import {data, holders, labelOf, lines, linesWhere} from 'plan/data.js';
import {hasMoved, isNew, perPlan, plan} from 'plan/edits.js';
import {hasLengths, measureOf, metresOf, sumOver} from 'plan/measures.js';
import {formerTotals, totals} from 'plan/totals.js';

/** The panel lists the largest transfers; paper has them all. */
const MOST_ON_SCREEN = 100;

/** Streets that move are measured by length where it is known, and else as the first agent values them. */
const sizeOf = some => hasLengths ? metresOf(some) : sumOver(some, measureOf(0));
const sizeText = size => hasLengths ? distance(size) : amount(size, measureOf(0));
let wholeSize;

function groupedBy(some, keyOf) {
  const groups = new Map();
  for (const line of some) (groups.get(keyOf(line)) ?? groups.set(keyOf(line), []).get(keyOf(line))).push(line);
  return [...groups.values()].map(held => ({held, size: sizeOf(held)})).sort((a, b) => b.size - a.size);
}

/** Each is {from, to, held, size}, the largest first. New streets come from nobody. */
export const transfers = perPlan(() => groupedBy(linesWhere(line => hasMoved(line) || isNew(line)), line => `${lines.before[line]} ${plan.owner[line]}`)
  .map(group => ({...group, from: lines.before[group.held[0]], to: plan.owner[group.held[0]]})));

export function movedSentence() {
  const total = some => some.reduce((sum, {size}) => sum + size, 0);
  const [moved, added] = [transfers().filter(({from}) => from >= 0), transfers().filter(({from}) => from < 0)];
  wholeSize ??= sizeOf(linesWhere(line => lines.planned[line] >= 0));
  return (moved.length ? `${sizeText(total(moved))} changes hands, which is ${finePercent(total(moved) / wholeSize || 0)} of the whole.` : 'Nothing changes hands.')
    + (added.length ? ` ${sizeText(total(added))} had no agent before.` : '');
}

const party = holder => holder >= 0 ? nameTag(holders[holder]) : element('span', {class: 'holder quiet'}, 'nobody');
const streetsIn = ({held}) => groupedBy(held, labelOf).map(({held: [line], size}) => `${labelOf(line)} (${sizeText(size).replace(' ', '\u00a0')})`).join(', ');
const transferCells = ({from, to, size}) => [party(from), element('span', {}, '→'), party(to), element('span', {class: 'figure'}, sizeText(size))];

/** A click shows a transfer on the map, and names its streets. */
export function transferList() {
  const rows = transfers().slice(0, MOST_ON_SCREEN).map(transfer => {
    const streets = element('p', {class: 'quiet'});
    return element('li', {}, button({}, () => {
      streets.textContent = streets.textContent ? '' : streetsIn(transfer);
      show({period: 'changes'});
      zoomToLines(transfer.held);
    }, transferCells(transfer)), streets);
  });
  const unlisted = transfers().length - rows.length;
  return element('div', {}, element('ul', {class: 'transfers'}, rows),
    unlisted > 0 && element('p', {class: 'quiet'}, `The printed pages have ${counted(unlisted, 'smaller transfer')} more.`));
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
