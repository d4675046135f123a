// A share's runs, as a list to tick off.
import {element} from 'dom.js';
import {amount, counted, inLongUnit, longUnit} from 'plan/amounts.js';
import {data, hasNames, holders, lines} from 'plan/data.js';
import {isEdited, linesOf, plan} from 'plan/edits.js';
import {middleOf} from 'plan/geometry.js';
import {further, hasLengths, isLength, measureOf, metresOf, sumOver} from 'plan/measures.js';
import {endName, nodeOf} from 'plan/nodes.js';
import {meetingsOf} from 'plan/pieces.js';
import {squareOf} from 'sheets/printed-map.js';

/** Says where a run has come from, if it was not this agent's before. */
function originOf({held}) {
  const former = new Set(held.map(line => lines.before[line]));
  const isPartly = former.delete(plan.owner[held[0]]);
  const origins = [...former].map(holder => holder < 0 ? 'new' : `from ${holders[holder].title}`);
  return origins.length ? `${isPartly ? 'partly ' : ''}${origins.join(', ')}` : '';
}

function figureColumns(agent) {
  const others = [measureOf(agent), ...further].filter(measure => !isLength(measure))
    .map(measure => ({name: measure.name, of: held => amount(sumOver(held, measure), measure)}));
  return hasLengths ? [{name: longUnit(), of: held => inLongUnit(metresOf(held))}, ...others] : others;
}

/** The heading stands again on every page, so that a loose one can be told whose it is. */
export function runTable(agent, runs, {numbers, view, isOverleaf}) {
  const columns = figureColumns(agent);
  const numberAt = new Map(meetingsOf(agent).map(({node, number}) => [node, number]));
  const endCell = end => element('td', {}, endName(end, numbers), numberAt.has(nodeOf(end)) && element('b', {class: 'meets'}, ` ◆${numberAt.get(nodeOf(end))}`));
  const figureCells = held => columns.map(column => element('td', {class: 'figure'}, column.of(held)));
  const heading = `${data.agents[agent].title}: ${counted(runs.length, 'run')}${isEdited() ? ' (edited, not yet verified)' : ''}`;
  return element('table', {class: isOverleaf ? 'list runs overleaf' : 'list runs'},
    element('thead', {},
      element('tr', {}, element('th', {colspan: 5 + columns.length, class: 'heading'}, heading)),
      element('tr', {}, element('th'), [hasNames ? 'Street' : 'Edges', 'From', 'To', 'Map'].map(text => element('th', {}, text)),
        columns.map(({name}) => element('th', {class: 'figure'}, name)))),
    element('tbody', {}, runs.map(run => element('tr', {},
      element('td', {class: 'tick'}, element('i')),
      element('td', {}, element('strong', {}, run.title), data.hasPrevious && originOf(run) && element('em', {}, ` ${originOf(run)}`)),
      endCell(run.from), endCell(run.to), element('td', {class: 'square'}, squareOf(view, middleOf(run.held[run.held.length >> 1]))),
      figureCells(run.held)))),
    element('tbody', {class: 'total'}, element('tr', {}, element('td'), element('td', {colspan: 4}, 'In all'), figureCells(linesOf(agent)))));
}
