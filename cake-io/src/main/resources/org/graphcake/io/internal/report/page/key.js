// The key to a map: whatever on it is not simply a share.
import {CONTESTED, EVERYONE, LEFT_OUT, UNOWNED, data, lines} from './data.js';
import {button, element} from './dom.js';
import {showsStrays} from './layers.js';
import {zoomToLines} from './map.js';
import {pieces} from './pieces.js';
import {isEdited, isLocked, isNew, linesOf} from './plan.js';

export function keyEntries(look) {
  const isNow = look.period === 'now';
  const isChanges = look.period === 'changes';
  const anyLine = test => (look.focus === EVERYONE ? lines.planned.some((_, line) => test(line)) : linesOf(look.focus).some(test));
  const entries = [
    [isChanges, 'moved', 'changes hands, in its new colour'],
    [isChanges, 'stays', 'stays'],
    [isChanges && anyLine(isNew), 'added', 'had no agent'],
    [look.focus === EVERYONE && (linesOf(LEFT_OUT).length > 0 || (look.period === 'before' && anyLine(isNew))), 'left-out', 'unassigned'],
    [data.linkStreet >= 0, 'link', 'link to an island'],
    [linesOf(UNOWNED).length > 0, 'unowned', 'held by nobody'],
    [linesOf(CONTESTED).length > 0, 'contested', 'held twice'],
    [data.faults.length > 0 && !isEdited() && !look.editing, 'ring', 'fault'],
    [showsStrays(look) && anyLine(line => pieces().isStray[line]), 'stray', 'stray piece'],
    [isNow && anyLine(isLocked), 'locked', 'locked'],
    [isNow && look.focus === EVERYONE && lines.forcing.length > 0, 'branch', 'forces the gap', lines.forcing],
    [data.depots.length > 0, 'house', 'depot'],
    [isNow && look.meetings, 'diamond', 'shares meet'],
    ...data.pointSets.map(({name}, set) => [look.points && !isChanges, set % 2 ? 'square' : 'dot', name]),
  ];
  return entries.filter(([isThere]) => isThere).map(([, kind, text, where]) =>
    element('span', {}, element('i', {class: kind}), text, where && button({class: 'show'}, () => zoomToLines(where), 'Show')));
}
