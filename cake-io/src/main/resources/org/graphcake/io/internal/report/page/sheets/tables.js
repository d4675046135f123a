// A share's lists to tick off: its runs, the legs of its route, and its items.
import {element} from 'dom.js';
import {amount, counted, inLongUnit, longUnit} from 'plan/amounts.js';
import {data, hasNames, holders, labelOf, lines, streetOf} from 'plan/data.js';
import {editedAgents, isEdited, linesOf, plan} from 'plan/edits.js';
import {further, hasLengths, isLength, measureOf, metresOf, sumOver} from 'plan/measures.js';
import {endName, nodeOf} from 'plan/nodes.js';
import {meetingsOf} from 'plan/pieces.js';
import {costText, legAmount, routeOf, servedMeasures} from 'plan/routes.js';

const tickBox = () => element('td', {class: 'tick'}, element('i'));
const figureCell = text => element('td', {class: 'figure'}, text);

/** Says where some lines have come from, if they were not this agent's before. */
function originOf(held) {
  const former = new Set(held.map(line => lines.before[line]));
  const isPartly = former.delete(plan.owner[held[0]]);
  const origins = [...former].map(holder => holder < 0 ? 'new' : `from ${holders[holder].title}`);
  return data.hasPrevious && origins.length > 0 && element('em', {}, ` ${isPartly ? 'partly ' : ''}${origins.join(', ')}`);
}

const columnOf = measure => ({name: measure.name, of: held => amount(sumOver(held, measure), measure)});

/** The heading stands again on every page, so that a loose one can be told whose it is. */
function table(kind, agent, heading, {texts, figures}, ...bodies) {
  const title = `${data.agents[agent].title}: ${heading}${isEdited() ? ' (edited, not yet verified)' : ''}`;
  return element('table', {class: `list ${kind}`},
    element('thead', {},
      element('tr', {}, element('th', {colspan: texts.length + figures.length, class: 'heading'}, title)),
      element('tr', {}, texts.map(text => element('th', {}, text)), figures.map(text => element('th', {class: 'figure'}, text)))),
    bodies);
}

export function runTable(agent, {runs, numbers}, {whereIs, isOverleaf}) {
  const columns = [...hasLengths ? [{name: longUnit(), of: held => inLongUnit(metresOf(held))}] : [],
    ...[measureOf(agent), ...further].filter(measure => !isLength(measure)).map(columnOf)];
  const numberAt = new Map(meetingsOf(agent).map(({node, number}) => [node, number]));
  const endCell = end => element('td', {class: 'wide'}, endName(end, numbers), numberAt.has(nodeOf(end)) && element('b', {class: 'meets'}, ` ◆${numberAt.get(nodeOf(end))}`));
  const figureCells = held => columns.map(column => figureCell(column.of(held)));
  return table(isOverleaf ? 'runs overleaf' : 'runs', agent, counted(runs.length, 'run'),
    {texts: ['', 'No.', hasNames ? 'Street' : 'Edges', 'From', 'To', 'Map'], figures: columns.map(({name}) => name)},
    element('tbody', {}, runs.map(run => element('tr', {}, tickBox(), figureCell(run.number),
      element('td', {class: 'wide'}, element('strong', {}, run.title), originOf(run.held)),
      endCell(run.from), endCell(run.to), element('td', {class: 'square'}, whereIs(run)), figureCells(run.held)))),
    element('tbody', {class: 'total'}, element('tr', {}, element('td'), element('td', {colspan: 5}, 'In all'), figureCells(linesOf(agent)))));
}

export function legTable(agent, legs, route) {
  const columns = servedMeasures(agent, route).map(columnOf);
  return table('legs', agent, `legs ${legs[0].number} to ${legs.at(-1).number} of ${route.legs.length}`,
    {texts: ['', 'No.', 'Direction', 'As far as', 'Work'], figures: [...columns.map(({name}) => name), 'So far']},
    element('tbody', {}, legs.map(leg => element('tr', {class: leg.serves ? '' : 'travel'}, leg.serves ? tickBox() : element('td'), figureCell(leg.number),
      element('td', {class: 'wide'}, element('strong', {}, leg.text), leg.serves && originOf(leg.held)),
      element('td', {class: 'wide'}, leg.end), element('td', {class: 'work'}, legAmount(leg)),
      columns.map(column => figureCell(leg.serves && column.of(leg.held))), figureCell(costText(leg.total))))),
    legs.at(-1) === route.legs.at(-1) && element('tbody', {class: 'total'}, element('tr', {}, element('td', {colspan: 2}), element('td', {colspan: 4 + columns.length}, 'Back at the start'))));
}

/** Lists the points that `--items` names, in the order of work: leg by leg on a route, and else by street and side. */
export function itemLists(agent) {
  return data.pointSets.filter(({items}) => items).map(({name, items, labels, line}) => {
    const own = items.filter(([point]) => plan.owner[line[point]] === agent).map(([point, side, task], at) => ({point, side, task, number: at + 1}));
    const streetAt = point => hasNames ? streetOf(line[point]) ?? 'Unnamed street' : labelOf(line[point]);
    const isByLeg = Boolean(routeOf(agent));
    const headingOf = ({point, side, task}) => isByLeg ? `Leg ${task}: ${streetAt(point)}` : `${streetAt(point)}${side && !data.roads ? `, ${side} side` : ''}`;
    return own.length > 0 && element('section', {class: 'items'},
      element('h2', {}, `${data.agents[agent].title}: ${name} (${own.length})${editedAgents().has(agent) ? ', edited, and not yet in order' : ', in the order of work'}`),
      element('div', {}, own.flatMap((item, at) => [
        (at === 0 || headingOf(item) !== headingOf(own[at - 1])) && element('h3', {}, headingOf(item)),
        element('p', {class: 'tick'}, element('i'), element('span', {class: 'quiet'}, `${item.number}.`), element('span', {}, labels[item.point]), isByLeg && element('span', {class: 'quiet'}, item.side)),
      ])));
  });
}
