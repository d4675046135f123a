// What a map shows, for the screen and for paper alike.
// A display is {focus, period, points, meetings, editing}: the isolated agent; 'now', 'changes' or 'before'; and three switches.
import {CONTESTED, EVERYONE, LEFT_OUT, UNOWNED, data, flags, holders, isLink, lines} from 'plan/data.js';
import {formerLinesOf, hasMoved, isEdited, isLocked, isNew, linesOf, plan} from 'plan/edits.js';
import {boxAround, boxOfView, linesIn, toView} from 'plan/geometry.js';
import {pieces} from 'plan/pieces.js';

export const FADED = '#cfd4da';
export const INK = '#111418';
const LEFT_OUT_COLOUR = '#98a1ab';
const STRAY_GLOW = '#ff9d94';
const BRANCH_GLOW = '#ffe14d';

/** No stroke or dot reaches further from its line than this, in pixels. */
export const WIDEST_REACH = 14;

const LEAST_RIMMED = 1.6;

const isForcing = flags(lines.forcing);
const mixed = (colour, base, part) => `rgb(${[1, 3, 5].map(at => Math.round(base + part * (parseInt(colour.slice(at, at + 2), 16) - base)))})`;
const ownersIn = display => display.period === 'before' ? lines.before : plan.owner;
export const linesShown = (display, holder) => (display.period === 'before' ? formerLinesOf : linesOf)(holder);
export const showsStrays = display => display.period !== 'before' && (display.editing || isEdited());

/** Lines thicken as they spread out. */
export const lineWidth = scale => Math.max(0.7, Math.min(7, 0.52 * Math.sqrt(data.spacing * scale)));

/** Each gives the stroke for a holder's colour and the usual width. They are drawn in this order. */
const STYLES = {
  branch: (_, width) => ({colour: BRANCH_GLOW, width: 2 * width + 7}),
  stray: (_, width) => ({colour: STRAY_GLOW, width: 2 * width + 7}),
  leftOut: (_, width) => ({colour: LEFT_OUT_COLOUR, width: Math.max(width, 1.2), dash: [0.1, 2 * Math.max(width, 1.2)]}),
  faded: (_, width) => ({colour: FADED, width: Math.max(0.6, 0.6 * width)}),
  stays: (colour, width) => ({colour: mixed(colour, 250, 0.3), width}),
  locked: (_, width) => ({colour: INK, width: 1.5 * width + 2}),
  link: (colour, width) => ({colour, width: 0.5 * width, dash: [3, 3 + width]}),
  held: (colour, width) => ({colour, width}),
  stitched: (_, width) => ({colour: '#fff', width: 0.55 * width, dash: [0.1, 1.5 * width + 2]}),
  moved: (colour, width) => ({colour, width: 1.3 * width + 0.8}),
  added: (colour, width) => ({colour, width: 1.3 * width + 0.8, dash: [0.1, 1.8 * width + 2]}),
  unowned: (_, width) => ({colour: INK, width: width + 1, dash: [width + 1, 2 * width + 3]}),
  contested: (_, width) => ({colour: INK, width: width + 2}),
};

function styleOf(line, owner, {focus, period}) {
  if (owner === LEFT_OUT || (period === 'before' && owner < 0)) return 'leftOut';
  if (owner === UNOWNED) return 'unowned';
  if (owner === CONTESTED) return 'contested';
  const isFocused = focus === EVERYONE || focus === owner;
  if (period === 'changes' && hasMoved(line) && (isFocused || focus === lines.before[line])) return 'moved';
  if (!isFocused) return 'faded';
  if (period === 'changes') return isNew(line) ? 'added' : 'stays';
  return isLink(line) ? 'link' : 'held';
}

/** Returns the strokes {held, colour, width, dash} of a view, the lowest first. */
export function strokes(view, display) {
  const owners = ownersIn(display);
  const isStray = showsStrays(display) ? pieces().isStray : [];
  const byStyle = Object.fromEntries(Object.keys(STYLES).map(style => [style, new Map()]));
  const add = (style, holder, line) => (byStyle[style].get(holder) ?? byStyle[style].set(holder, []).get(holder)).push(line);
  for (const line of linesIn(boxOfView(view, WIDEST_REACH))) {
    const style = styleOf(line, owners[line], display);
    add(style, style === 'faded' ? LEFT_OUT : owners[line], line);
    if (isStray[line] === 1 && style !== 'faded') add('stray', LEFT_OUT, line);
    if (style === 'held' && display.period === 'now' && isLocked(line)) for (const part of ['locked', 'stitched']) add(part, LEFT_OUT, line);
    if (isForcing[line] === 1 && display.period === 'now' && display.focus === EVERYONE) add('branch', LEFT_OUT, line);
  }
  const width = lineWidth(view.scale) * (display.focus === EVERYONE ? 1 : 1.15);
  return Object.entries(byStyle).flatMap(([style, byHolder]) => [...byHolder].sort(([a], [b]) => a - b)
    .map(([holder, held]) => ({held, ...STYLES[style](holders[holder]?.colour, width)})));
}

/** Returns the points of a view as groups {at, colour, radius, isSquare}. Each has the colour of the share that counts it. */
export function dots(view, display) {
  if (!display.points || display.period === 'changes') return [];
  const owners = ownersIn(display);
  const [left, top, right, bottom] = boxOfView(view, WIDEST_REACH);
  return data.pointSets.flatMap(({xy, line}, set) => {
    const byOwner = new Map();
    for (let point = 0; point < line.length; point++) {
      const [x, y] = [xy[2 * point], xy[2 * point + 1]];
      if (x < left || x > right || y < top || y > bottom) continue;
      const owner = Math.max(LEFT_OUT, owners[line[point]] ?? LEFT_OUT);
      if (display.focus !== EVERYONE && owner !== display.focus) continue;
      (byOwner.get(owner) ?? byOwner.set(owner, []).get(owner)).push(toView(view, [x, y]));
    }
    const crowding = Math.min(1, (lines.count / line.length) ** 0.25);
    const radius = Math.max(0.6, Math.min(4, (0.62 * lineWidth(view.scale) + (display.focus === EVERYONE ? 0 : 0.4)) * crowding));
    const isSquare = set % 2 === 1;
    const inked = [...byOwner].map(([owner, at]) => ({at, radius, isSquare, colour: owner < 0 ? LEFT_OUT_COLOUR : mixed(holders[owner].colour, 0, 0.55)}));
    // A rim sets a dot off from its street, but small ones would wash the streets out.
    return radius < LEAST_RIMMED ? inked : [...inked.map(group => ({...group, radius: radius + 1, colour: '#fff'})), ...inked];
  });
}

/** Returns the box around the isolated share, with its depot and what it has lost, or else around the whole. */
export function boxOfDisplay(display) {
  const held = display.period === 'changes' ? [...linesOf(display.focus), ...formerLinesOf(display.focus)] : linesShown(display, display.focus);
  if (!held.length) return data.view;
  const depot = data.depots.find(({agents}) => agents.includes(display.focus))?.at;
  return boxAround(held).map((bound, side) => (side < 2 ? Math.min : Math.max)(bound, depot?.[side % 2] ?? bound));
}
