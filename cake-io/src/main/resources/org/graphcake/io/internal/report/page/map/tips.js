// What the map says of the line or the point under the pointer.
import {showsPlan} from 'display.js';
import {element, nameTag} from 'dom.js';
import {amount} from 'plan/amounts.js';
import {CONTESTED, LEFT_OUT, UNOWNED, UNSERVED, blockOf, data, holders, labelOf, lines} from 'plan/data.js';
import {hasMoved, isLocked, isNew, plan} from 'plan/edits.js';
import {further, measureOf, sumOver} from 'plan/measures.js';

const NOBODY = {
  [LEFT_OUT]: 'Unassigned: not connected to the rest',
  [UNOWNED]: 'Nobody holds this',
  [CONTESTED]: 'Held more than once',
  [UNSERVED]: 'Not served, but open to drive on',
};

const roleOf = line => lines.unservable?.includes(line) ? 'Cannot be served legally' : NOBODY[plan.owner[line]] ?? (showsPlan && nameTag(holders[plan.owner[line]]));

export function describe(line) {
  const owner = plan.owner[line];
  const figure = measure => element('div', {class: 'quiet'}, `${measure.name}: ${amount(sumOver(blockOf(line), measure), measure)}`);
  return element('div', {},
    element('strong', {}, labelOf(line)),
    element('div', {}, roleOf(line), isLocked(line) && ' (locked)'),
    hasMoved(line) && element('div', {class: 'quiet'}, 'before: ', nameTag(holders[lines.before[line]])),
    data.hasPrevious && isNew(line) && element('div', {class: 'quiet'}, 'not in the previous plan'),
    owner >= 0 && [measureOf(owner), ...further].map(figure));
}

/** Returns the tip for the labelled point nearest to a place, if one is within reach. Those left out are labelled after the others. */
export function describePoint({x, y}, reach) {
  let [nearest, least] = [undefined, reach];
  for (const {name, labels = [], xy, leftOut, line} of data.pointSets) {
    labels.forEach((text, point) => {
      const [places, at] = point < line.length ? [xy, 2 * point] : [leftOut, 2 * (point - line.length)];
      const distance = Math.abs(places[at] - x) + Math.abs(places[at + 1] - y);
      if (distance < least) [nearest, least] = [{name, text, line: line[point]}, distance];
    });
  }
  return nearest && element('div', {}, element('strong', {}, nearest.text),
    element('div', {}, nearest.line === undefined ? `Left out of ${nearest.name}` : roleOf(nearest.line)),
    nearest.line !== undefined && element('div', {class: 'quiet'}, labelOf(nearest.line)));
}
