// The list of shares: a bar and a figure for each, and a column for each further measure.
import {pick} from 'display.js';
import {button, element, swatch} from 'dom.js';
import {amount, gap, percent, units} from 'plan/amounts.js';
import {data} from 'plan/data.js';
import {isEdited, plan} from 'plan/edits.js';
import {balances, further, isLength, measureOf, valuations} from 'plan/measures.js';
import {pieces} from 'plan/pieces.js';
import {costText, routeTotalsOf} from 'plan/routes.js';
import {balanceRatios, envyRatio, isOverCap, totals, worth} from 'plan/totals.js';

/** Up to so many rows, the columns are as wide as their contents. */
const MOST_ALIGNED_ROWS = 60;

/** Under routes the bars show what each route costs, and the agents' own measure is one more column. */
const columns = data.roads ? [valuations[0], ...further] : further;
let allRoutes;

export const partOf = agent => worth(agent) / measureOf(agent).total;
const barOf = agent => data.roads ? (routeTotalsOf(agent)?.cost ?? 0) / allRoutes : partOf(agent);
const capOf = agent => data.roads ? data.roads.cap / allRoutes : measureOf(agent).cap / measureOf(agent).total;

export function remarksOn(agent) {
  const {weight, pieces: verified} = data.agents[agent];
  const count = isEdited() ? pieces().counts[agent] : verified;
  return [
    valuations.length > 1 && `by ${measureOf(agent).name}`,
    data.weighted && `weight ${weight}`,
    count === 0 && 'holds nothing',
    count > 1 && `in ${count} pieces`,
    data.roads && count > 0 && !routeTotalsOf(agent) && 'not yet routed',
    isOverCap(agent) && 'over the cap',
    plan.fixed[agent] === 1 && 'locked',
  ].filter(Boolean).join(' · ');
}

function figuresOf(agent) {
  const own = !data.roads ? amount(worth(agent), measureOf(agent)) : routeTotalsOf(agent) ? costText(routeTotalsOf(agent).cost) : '–';
  return columns.length ? [own, ...columns.map(measure => amount(totals(measure)[agent], measure))] : [own, percent(partOf(agent))];
}

function shareCells(agent) {
  const holder = data.agents[agent];
  const along = part => `calc(${100 * part}% / var(--longest))`;
  return [
    element('span', {class: 'name', title: holder.name}, swatch(holder), holder.title),
    element('span', {class: 'bar'},
      element('span', {class: 'fill', style: `width:${along(barOf(agent))};background:${holder.colour}`}),
      element('span', {class: 'due', style: `left:${along(holder.due)}`}),
      capOf(agent) <= 1 && element('span', {class: 'cap', style: `left:${along(capOf(agent))}`})),
    ...figuresOf(agent).map((text, at) => element('span', {class: at && !columns.length ? 'figure quiet' : 'figure'}, text)),
    element('span', {class: 'remarks'}, remarksOn(agent)),
  ];
}

const captionCells = (label, texts) => [element('span', {class: 'label'}, label), ...texts.map(text => element('span', {class: 'figure', title: text}, text))];

/** Unedited, the gaps are the verifier's. */
function gapCells() {
  const ratios = isEdited() ? [envyRatio(), ...balanceRatios()] : data.ratios.map(Number);
  const gaps = [data.roads && isEdited() ? '' : gap(ratios[0]), ...columns.map(measure => balances.includes(measure) ? gap(ratios[1 + balances.indexOf(measure)]) : '')];
  return captionCells(data.alike ? 'Largest above smallest' : 'Gap at worst', gaps);
}

/** Returns the list, and a function that brings it up to date. Only rows that change are made again. */
export function shareList() {
  const rows = data.agents.map((_, agent) => button({'aria-pressed': false, 'data-agent': agent}, () => pick(agent)));
  const written = [];
  const gaps = element('li', {class: 'caption gaps'});
  const names = [data.roads ? 'route' : valuations.length > 1 ? 'own value' : valuations[0].name,
    ...columns.map(measure => data.roads && isLength(measure) ? 'served' : measure.name)];
  const list = element('ol', {class: data.agents.length > MOST_ALIGNED_ROWS ? 'shares long' : 'shares', style: `--figures:${Math.max(2, names.length)}`},
    columns.length > 0 && element('li', {class: 'caption'}, captionCells('', names)),
    rows.map(row => element('li', {}, row)),
    columns.length > 0 && gaps);
  const update = () => {
    allRoutes = data.routes?.reduce((sum, route) => sum + (route?.cost ?? 0), 0) || 1;
    list.style.setProperty('--longest', data.agents.reduce((most, {due}, agent) => Math.max(most, due, barOf(agent), capOf(agent) <= 1 ? capOf(agent) : 0), 0));
    rows.forEach((row, agent) => {
      const state = [units.miles, allRoutes, barOf(agent), worth(agent), further.map(measure => totals(measure)[agent]), remarksOn(agent)].join();
      if (written[agent] !== state) row.replaceChildren(...shareCells(agent));
      written[agent] = state;
    });
    if (columns.length) gaps.replaceChildren(...gapCells());
  };
  update();
  return {list, update};
}
