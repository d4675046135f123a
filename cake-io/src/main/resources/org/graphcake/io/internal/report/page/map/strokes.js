// What a map shows, for the screen and for paper alike.
// A display has the members of `shown` in display.js.
import {mode, showsPlan} from 'display.js';
import {CONTESTED, EVERYONE, LEFT_OUT, UNOWNED, UNSERVED, data, flags, groupedBy, holders, isLink, lines, otherStreets} from 'plan/data.js';
import {formerLinesOf, hasMoved, isEdited, isLocked, isNew, linesOf, plan} from 'plan/edits.js';
import {boxAround, boxAroundPlaces, boxOfView, linesIn, pairs, toView} from 'plan/geometry.js';
import {pieces} from 'plan/pieces.js';
import {routeOf} from 'plan/routes.js';

export const FADED = '#cfd4da';
export const INK = '#111418';
const LEFT_OUT_COLOUR = '#98a1ab';
const NOT_DIVIDED = '#dfe2e5';
const WITHOUT_PLAN = '#3d5a78';
const WARNING = '#d3180c';
const STRAY_GLOW = '#ff9d94';
const BRANCH_GLOW = '#ffe14d';

/** No stroke or dot reaches further from its line than this, in pixels. */
export const WIDEST_REACH = 14;

const LEAST_RIMMED = 1.6;

const isForcing = flags(lines.forcing);
const cannotBeServed = flags(lines.unservable ?? []);
export const mixed = (colour, base, part) => `rgb(${[1, 3, 5].map(at => Math.round(base + part * (parseInt(colour.slice(at, at + 2), 16) - base)))})`;
const ownersIn = display => display.period === 'before' ? lines.before : plan.owner;
export const linesShown = (display, holder) => (display.period === 'before' ? formerLinesOf : linesOf)(holder);
export const showsStrays = display => display.period !== 'before' && (display.editing || isEdited() || !data.isValid);

/** Returns the route that is drawn over the isolated share, if there is one. */
export const routeShown = display => display.period === 'now' ? routeOf(display.focus) : undefined;

/** Lines thicken as they spread out. */
export const lineWidth = scale => Math.max(0.7, Math.min(7, 0.52 * Math.sqrt(data.spacing * scale)));

/** Each gives the stroke for a holder's colour and the usual width. They are drawn in this order. */
const STYLES = {
  notDivided: (_, width) => ({colour: NOT_DIVIDED, width: Math.max(0.7, 0.6 * width)}),
  withoutPlan: (_, width) => ({colour: WITHOUT_PLAN, width: 0.7 * width}),
  branch: (_, width) => ({colour: BRANCH_GLOW, width: 2 * width + 7}),
  stray: (_, width) => ({colour: STRAY_GLOW, width: 2 * width + 7}),
  leftOut: (_, width) => ({colour: LEFT_OUT_COLOUR, width: Math.max(width, 1.2), dash: [0.1, 2 * Math.max(width, 1.2)]}),
  faded: (_, width) => ({colour: FADED, width: Math.max(0.6, 0.6 * width)}),
  stays: (colour, width) => ({colour: mixed(colour, 250, 0.3), width}),
  unservable: (_, width) => ({colour: WARNING, width: Math.max(1.5, 0.8 * width), dash: [1, Math.max(3, 1.6 * width)]}),
  locked: (_, width) => ({colour: INK, width: 1.5 * width + 2}),
  link: (colour, width) => ({colour, width: 0.5 * width, dash: [3, 3 + width]}),
  held: (colour, width) => ({colour, width}),
  stitched: (_, width) => ({colour: '#fff', width: 0.55 * width, dash: [0.1, 1.5 * width + 2]}),
  moved: (colour, width) => ({colour, width: 1.3 * width + 0.8}),
  added: (colour, width) => ({colour, width: 1.3 * width + 0.8, dash: [0.1, 1.8 * width + 2]}),
  unowned: (_, width) => ({colour: INK, width: width + 1, dash: [width + 1, 2 * width + 3]}),
  contested: (_, width) => ({colour: INK, width: width + 2}),
};

function styleOf(line, owner, display) {
  const {focus, period, highlight} = display;
  if (plan.owner[line] === UNSERVED) return cannotBeServed[line] ? 'unservable' : focus === EVERYONE ? 'notDivided' : 'faded';
  if (!showsPlan && owner !== LEFT_OUT) return 'withoutPlan';
  if (owner === LEFT_OUT || (period === 'before' && owner < 0)) return 'leftOut';
  if (owner === UNOWNED) return 'unowned';
  if (owner === CONTESTED) return 'contested';
  const isFocused = focus === EVERYONE || focus === owner;
  if (period === 'changes' && hasMoved(line) && !highlight && (isFocused || focus === lines.before[line])) return 'moved';
  if (!isFocused || routeShown(display)) return 'faded';
  if (period === 'changes') return isNew(line) ? 'added' : 'stays';
  return isLink(line) ? 'link' : 'held';
}

/** Returns the strokes {held, colour, width, dash, shapes} of a view, the lowest first. */
export function strokes(view, display) {
  if (mode === 'world') return [];
  const owners = ownersIn(display);
  const isStray = showsStrays(display) ? pieces().isStray : [];
  const byStyle = Object.fromEntries(Object.keys(STYLES).map(style => [style, new Map()]));
  const add = (style, holder, line) => (byStyle[style].get(holder) ?? byStyle[style].set(holder, []).get(holder)).push(line);
  // On a detail map, the runs that are numbered on another are pale.
  const isNumbered = display.runs && flags(display.runs.flatMap(({held}) => held));
  const box = boxOfView(view, WIDEST_REACH);
  for (const line of linesIn(box)) {
    const usual = styleOf(line, owners[line], display);
    const style = usual === 'held' && isNumbered?.[line] === 0 ? 'stays' : usual;
    add(style, style === 'faded' || !showsPlan ? LEFT_OUT : owners[line], line);
    if (isStray[line] === 1 && style !== 'faded') add('stray', LEFT_OUT, line);
    if (style === 'held' && display.period === 'now' && isLocked(line)) for (const part of ['locked', 'stitched']) add(part, LEFT_OUT, line);
    if (isForcing[line] === 1 && display.period === 'now' && display.focus === EVERYONE) add('branch', LEFT_OUT, line);
  }
  const width = lineWidth(view.scale) * (display.focus === EVERYONE ? 1 : 1.15);
  const drawn = Object.entries(byStyle).flatMap(([style, byHolder]) => [...byHolder].sort(([a], [b]) => a - b)
    .map(([holder, held]) => ({held, ...STYLES[style](holders[holder]?.colour, width)})));
  return [{held: linesIn(box, otherStreets), shapes: otherStreets, ...STYLES.notDivided(undefined, width)}, ...drawn, ...highlightStrokes(display.highlight, width)];
}

/** A highlighted line has its owner's colour, inside a white rim, inside the casing. */
function highlightStrokes(highlight, width) {
  if (!highlight) return [];
  const {held, casing = INK} = highlight;
  const core = Math.min(7, width + 1.5);
  return [{held, colour: casing, width: core + (casing === INK ? 6 : 10)}, {held, colour: '#fff', width: core + 2.5},
    ...[...groupedBy(held, line => plan.owner[line])].map(([owner, own]) => ({held: own, colour: holders[owner]?.colour ?? WARNING, width: core}))];
}

/** Returns the points of a view as groups {at, colour, radius, isSquare}. Each has the colour of the share that counts it. */
export function dots(view, display) {
  if (!display.points || display.period === 'changes' || mode === 'world') return [];
  const owners = ownersIn(display);
  const [left, top, right, bottom] = boxOfView(view, WIDEST_REACH);
  const isOnPage = display.part && flags(display.part.flatMap(({serves, held}) => serves ? held : []));
  return data.pointSets.flatMap(({xy, line, leftOut}, set) => {
    const byOwner = new Map();
    for (let point = 0; point < line.length; point++) {
      const [x, y] = [xy[2 * point], xy[2 * point + 1]];
      if (x < left || x > right || y < top || y > bottom) continue;
      const owner = Math.max(LEFT_OUT, owners[line[point]] ?? LEFT_OUT);
      if ((display.focus !== EVERYONE && owner !== display.focus) || isOnPage?.[line[point]] === 0) continue;
      (byOwner.get(owner) ?? byOwner.set(owner, []).get(owner)).push(toView(view, [x, y]));
    }
    const crowding = Math.min(1, (lines.count / line.length) ** 0.25);
    const radius = Math.max(0.6, Math.min(4, (0.62 * lineWidth(view.scale) + (display.focus === EVERYONE ? 0 : 0.4)) * crowding));
    const isSquare = set % 2 === 1;
    const inked = [...byOwner].map(([owner, at]) => ({at, radius, isSquare, colour: owner < 0 ? LEFT_OUT_COLOUR : showsPlan ? mixed(holders[owner].colour, 0, 0.55) : INK}));
    // A rim sets a dot off from its street, but small ones would wash the streets out.
    const rims = radius < LEAST_RIMMED ? [] : inked.map(group => ({...group, radius: radius + 1, colour: '#fff'}));
    // A point that counts for nobody is a hollow ring. Outside a chosen area that is no cause for alarm.
    const at = pairs(leftOut).filter(([x, y]) => x >= left && x <= right && y >= top && y <= bottom).map(place => toView(view, place));
    const hollow = Math.max(LEAST_RIMMED, radius);
    return [...rims, ...inked, {at, isSquare, radius: hollow + 1, colour: data.hasArea ? LEFT_OUT_COLOUR : WARNING}, {at, isSquare, radius: hollow - 0.4, colour: '#fff'}];
  });
}

/** Returns the box around the isolated share, with its depot, its route and what it has lost, or else around the whole. */
export function boxOfDisplay(display) {
  if (display.focus === EVERYONE) return data.view;
  const held = display.period === 'changes' ? [...linesOf(display.focus), ...formerLinesOf(display.focus)]
    : routeShown(display)?.passes.map(({line}) => line) ?? linesShown(display, display.focus);
  if (!held.length) return data.view;
  return boxAroundPlaces([...pairs(boxAround(held)), ...data.depots.filter(({agents}) => agents.includes(display.focus)).map(({at}) => at)]);
}
