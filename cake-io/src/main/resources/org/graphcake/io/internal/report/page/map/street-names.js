// The names beside the streets of a map.
import {element} from 'dom.js';
import {shortened, textWidth} from 'map/label-space.js';
import {lineWidth, routeShown} from 'map/strokes.js';
import {EVERYONE, data, flags, groupedBy, hasNames, isLink, labelOf, lines, streetOf} from 'plan/data.js';
import {hasMoved, plan} from 'plan/edits.js';
import {boxOfView, lengthOf, linesIn, middleOf, pointsOf, toView} from 'plan/geometry.js';
import {placeOfEnd} from 'plan/nodes.js';
import {runsOf} from 'plan/runs.js';

/** The whole plan gets names once its lines lie this many pixels apart. Paper cannot be zoomed, and has smaller type. */
const LEAST_SPACING = 70;
const LEAST_SPACING_ON_PAPER = 40;

/** Only so many of the longest lines are tried, which is more than a view has room for. */
const MOST_TRIED = 3000;

/** So many of the streets that are longest within a printed map count as its main streets. */
const MAIN_STREETS = 16;

/** A part is straight if it strays by less than so many pixels; and one of more steps than that is long enough. */
const STRAIGHT_PIXELS = 2;
const MOST_STEPS = 50;

const nameOf = line => isLink(line) ? undefined : hasNames ? streetOf(line) : labelOf(line);

/** Returns the straight parts {line, from, to, length} of a course, in the view's pixels. */
function straightParts(line, course, view) {
  const points = course.map(place => toView(view, place));
  const chord = (from, to) => Math.hypot(points[to][0] - points[from][0], points[to][1] - points[from][1]);
  const isStraight = (from, to) => points.slice(from + 1, to).every(([x, y]) => STRAIGHT_PIXELS * chord(from, to)
    > Math.abs((x - points[from][0]) * (points[to][1] - points[from][1]) - (y - points[from][1]) * (points[to][0] - points[from][0])));
  const parts = [];
  for (let from = 0, to = 1; to < points.length; to++) {
    if (to + 1 < points.length && to - from < MOST_STEPS && isStraight(from, to + 1)) continue;
    parts.push({line, from: points[from], to: points[to], length: chord(from, to)});
    from = to;
  }
  return parts;
}

/** On a small scale a block is too short for a name, so a main street's name follows whole runs of it. */
function mainStreetParts(inView, view) {
  return [...groupedBy(inView, streetOf).values()].map(held => ({held, length: held.reduce((sum, line) => sum + lengthOf(line), 0)}))
    .sort((a, b) => b.length - a.length).slice(0, MAIN_STREETS)
    .flatMap(({held}) => runsOf(held).flatMap(run => straightParts(run.held[0], [placeOfEnd(run.from), ...run.held.map(middleOf), placeOfEnd(run.to)], view))
      .sort((a, b) => b.length - a.length));
}

/** Returns a test for the lines that the map is about. */
function subjectOf(display) {
  const {focus, period, highlight, part} = display;
  const route = routeShown(display);
  const isMarked = flags([...highlight?.held ?? [], ...(part ?? route?.legs ?? []).flatMap(({held}) => held)]);
  return line => isMarked[line] === 1 || (!route && focus !== EVERYONE && (plan.owner[line] === focus || (lines.before[line] === focus && period !== 'now' && hasMoved(line))));
}

/** Writes each name once, beside the longest straight part of its street that has room. Paper also gets the main streets. */
export function streetNames(view, display, space, size) {
  const isZoomedIn = data.spacing * view.scale >= (display.isPaper ? LEAST_SPACING_ON_PAPER : LEAST_SPACING);
  if (display.focus === EVERYONE && !isZoomedIn && !display.isPaper && !display.highlight) return [];
  const isSubject = subjectOf(display);
  const isUrgent = flags(display.highlight?.held ?? routeShown(display)?.legs[display.leg]?.held ?? []);
  const inView = linesIn(boxOfView(view, 0)).filter(line => nameOf(line) !== undefined);
  const blocks = test => inView.filter(test).flatMap(line => straightParts(line, pointsOf(line), view))
    .filter(({length}) => length > size).sort((a, b) => isUrgent[b.line] - isUrgent[a.line] || b.length - a.length).slice(0, MOST_TRIED);
  const main = some => display.isPaper && hasNames ? mainStreetParts(some, view).filter(({length}) => length > 2 * size) : [];
  const parts = [...main(inView.filter(isSubject)), ...blocks(isSubject), ...main(inView),
    ...blocks(line => !isSubject(line) && isZoomedIn && (hasNames || display.focus === EVERYONE))];
  // A route's lanes make its streets wider.
  const clearance = 0.65 * size + (routeShown(display) ? 1.2 : display.highlight ? 1.1 : 0.6) * lineWidth(view.scale);
  const written = new Set();
  return parts.flatMap(({line, from: [x0, y0], to: [x1, y1]}) => {
    if (written.has(nameOf(line))) return [];
    const text = shortened(nameOf(line), 32);
    const angle = Math.atan((y1 - y0) / (x1 - x0));
    const width = textWidth(text, `${size}px`) + 4;
    // On a short leg the numbers have taken the places beside the line, so its name may stand beyond them.
    const offsets = isSubject(line) && (isUrgent[line] || display.part) ? [clearance, clearance + 1.6 * size] : [clearance];
    const place = offsets.flatMap(offset => [0.5, 0.25, 0.75].flatMap(part => [offset, -offset]
      .map(side => [x0 + part * (x1 - x0) + side * Math.sin(angle), y0 + part * (y1 - y0) - side * Math.cos(angle)])))
      .find(at => space.claim(...at, width, 0.8 * size, angle));
    if (!place) return [];
    written.add(nameOf(line));
    const transform = `translate(${place.map(value => value.toFixed(1)).join(' ')}) rotate(${(angle * 180 / Math.PI).toFixed(1)})`;
    return element('svg:text', {class: display.focus === EVERYONE || isSubject(line) ? 'street' : 'street other', style: `font-size:${size}px`, transform}, text);
  });
}
