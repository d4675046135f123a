// The key to a map: whatever on it is not simply a share.
import {button, element} from 'dom.js';
import {zoomToLines} from 'map/map.js';
import {routeShown, showsStrays} from 'map/strokes.js';
import {CONTESTED, EVERYONE, LEFT_OUT, UNOWNED, UNSERVED, data, lines, otherStreets} from 'plan/data.js';
import {isEdited, isLocked, isNew, linesOf} from 'plan/edits.js';
import {pieces} from 'plan/pieces.js';

/** A map that cannot be moved says which lines it has in view. */
export function keyEntries(display, inView) {
  const isNow = display.period === 'now';
  const isChanges = display.period === 'changes';
  const anyLine = test => (display.focus === EVERYONE ? lines.planned.some((_, line) => test(line)) : linesOf(display.focus).some(test));
  const entries = [
    [routeShown(display), 'served', 'serve'],
    [routeShown(display), 'travelled', 'travel without serving'],
    [routeShown(display) && display.leg !== null, 'done', 'served so far'],
    [display.isDetail, 'elsewhere', 'numbered on another map'],
    [isChanges, 'moved', display.highlight?.casing ? 'changes hands: the new colour inside the old' : 'changes hands, in its new colour'],
    [isChanges, 'stays', 'stays'],
    [isChanges && anyLine(isNew), 'added', 'had no agent'],
    [display.focus === EVERYONE && (linesOf(LEFT_OUT).length > 0 || (display.period === 'before' && anyLine(isNew))), 'left-out', 'unassigned'],
    [lines.unservable?.some(line => inView?.includes(line) ?? true), 'unservable', 'cannot be served'],
    [display.focus === EVERYONE && (otherStreets.count > 0 || linesOf(UNSERVED).length > (lines.unservable?.length ?? 0)), 'not-divided', 'not divided'],
    [data.linkStreet >= 0, 'link', 'link to an island'],
    [linesOf(UNOWNED).length > 0, 'unowned', 'held by nobody'],
    [linesOf(CONTESTED).length > 0, 'contested', 'held twice'],
    [data.faults.length > 0 && !isEdited() && !display.editing, 'ring', 'fault'],
    [showsStrays(display) && anyLine(line => pieces().isStray[line]), 'stray', 'stray piece'],
    [isNow && anyLine(isLocked), 'locked', 'locked'],
    [isNow && display.focus === EVERYONE && lines.forcing.length > 0, 'branch', 'forces the gap', lines.forcing],
    [data.depots.length > 0, 'house', data.roads ? 'yard' : 'depot'],
    [isNow && display.meetings, 'diamond', 'shares meet'],
    ...data.pointSets.map(({name}, set) => [display.points && !isChanges, set % 2 ? 'square' : 'dot', name]),
    [display.points && !isChanges && data.pointSets.some(({leftOut}) => leftOut.length), data.hasArea ? 'hollow outside' : 'hollow', 'point left out'],
  ];
  return entries.filter(([isThere]) => isThere).map(([, kind, text, where]) =>
    element('span', {}, element('i', {class: kind, style: ['served', 'elsewhere'].includes(kind) ? `background:${data.agents[display.focus].colour}` : ''}), text, where && button({class: 'show'}, () => zoomToLines(where), 'Show')));
}
