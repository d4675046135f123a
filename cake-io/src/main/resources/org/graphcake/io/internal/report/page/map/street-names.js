// The names beside the streets of a map.
import {element} from 'dom.js';
import {shortened, textWidth} from 'map/label-space.js';
import {lineWidth} from 'map/strokes.js';
import {EVERYONE, data, hasNames, isLink, labelOf, lines, streetOf} from 'plan/data.js';
import {hasMoved, plan} from 'plan/edits.js';
import {boxOfView, linesIn, toView} from 'plan/geometry.js';

/** The whole plan gets names once its lines lie this many pixels apart. */
const LEAST_SPACING = 70;

/** Only so many of the longest lines are tried, which is more than a view has room for. */
const MOST_TRIED = 3000;

/** A part is straight if it strays by less than so many pixels; and one of more steps than that is long enough. */
const STRAIGHT_PIXELS = 3;
const MOST_STEPS = 50;

export const usualName = line => hasNames ? streetOf(line) : labelOf(line);

/** Returns the longest part of the line that bends by less than the slack, as two places in lines.xy. */
function straightPart(line, slack) {
  const {xy, start} = lines;
  const chord = (from, to) => Math.hypot(xy[to] - xy[from], xy[to + 1] - xy[from + 1]);
  const isStraight = (from, to) => {
    for (let at = from + 2; at < to; at += 2) {
      const area = (xy[at] - xy[from]) * (xy[to + 1] - xy[from + 1]) - (xy[at + 1] - xy[from + 1]) * (xy[to] - xy[from]);
      if (Math.abs(area) >= slack * chord(from, to)) return false;
    }
    return true;
  };
  let best = {length: 0};
  for (let from = start[line], to = from + 2; to < start[line + 1]; to += 2) {
    if (to - from > 2 * MOST_STEPS || !isStraight(from, to)) from = to - 2;
    if (chord(from, to) > best.length) best = {line, from, to, length: chord(from, to)};
  }
  return best;
}

/** Writes each name once, beside the longest straight part of its street that has room. */
export function streetNames(view, display, space, {size, nameOf}) {
  const isZoomedIn = data.spacing * view.scale >= LEAST_SPACING;
  if (display.focus === EVERYONE && !isZoomedIn) return [];
  const isOwn = line => display.focus === EVERYONE || plan.owner[line] === display.focus || (lines.before[line] === display.focus && display.period !== 'now' && hasMoved(line));
  const parts = linesIn(boxOfView(view, 0))
    .filter(line => nameOf(line) !== undefined && !isLink(line) && (isOwn(line) || (isZoomedIn && hasNames)))
    .map(line => straightPart(line, STRAIGHT_PIXELS / view.scale))
    .filter(({length}) => length * view.scale > size)
    .sort((a, b) => Number(isOwn(b.line)) - Number(isOwn(a.line)) || b.length - a.length);
  const clearance = 0.65 * size + 0.6 * lineWidth(view.scale);
  const written = new Set();
  const names = [];
  for (const {line, from, to} of parts.slice(0, MOST_TRIED)) {
    if (written.has(nameOf(line))) continue;
    const text = shortened(nameOf(line), 32);
    const [[x0, y0], [x1, y1]] = [from, to].map(at => toView(view, [lines.xy[at], lines.xy[at + 1]]));
    const angle = Math.atan((y1 - y0) / (x1 - x0));
    const width = textWidth(text, `${size}px`) + 4;
    const place = [clearance, -clearance]
      .map(side => [(x0 + x1) / 2 + side * Math.sin(angle), (y0 + y1) / 2 - side * Math.cos(angle)])
      .find(at => space.claim(...at, width, 0.8 * size, angle));
    if (!place) continue;
    written.add(nameOf(line));
    const transform = `translate(${place.map(value => value.toFixed(1)).join(' ')}) rotate(${(angle * 180 / Math.PI).toFixed(1)})`;
    names.push(element('svg:text', {class: isOwn(line) ? 'street' : 'street other', style: `font-size:${size}px`, transform}, text));
  }
  return names;
}
