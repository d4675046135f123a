// A map for paper, as a vector drawing.
import {shown} from 'display.js';
import {element} from 'dom.js';
import {scaleAt} from 'map/canvas-tiles.js';
import {keyEntries} from 'map/key.js';
import {labels} from 'map/labels.js';
import {CLOSEST_FIT} from 'map/map.js';
import {boxOfDisplay, dots, strokes} from 'map/strokes.js';
import {METRES_IN, longUnit, shortUnit} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {boxOfView, linesIn, metresOfStep, toView, trace} from 'plan/geometry.js';

/** In pixels; this fits both A4 and Letter. */
const PAGE_WIDTH = 700;
const SQUARE = 70;
const LEAST_HEIGHT = 260;
const LONGEST_SCALE_BAR = 130;

function scaleBar(view) {
  const metresPerPixel = metresOfStep(1 / view.scale, 0, view.y + view.height / view.scale / 2);
  const longest = LONGEST_SCALE_BAR * metresPerPixel;
  const unit = longest >= METRES_IN.get(longUnit()) ? longUnit() : shortUnit();
  const most = longest / METRES_IN.get(unit);
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * [5, 2, 1].find(step => step * power <= most);
  return element('svg:g', {class: 'scale', transform: `translate(14 ${view.height - 12})`},
    element('svg:path', {d: `M0-5V0H${length * METRES_IN.get(unit) / metresPerPixel}V-5`}),
    element('svg:text', {x: 5, y: -6}, `${length} ${unit}`),
    element('svg:text', {x: PAGE_WIDTH - 46, y: 40 - view.height}, '↑ N'));
}

function strokePath({held, colour, width, dash, shapes}, view) {
  const commands = [];
  const command = letter => (x, y) => commands.push(`${letter}${x.toFixed(1)} ${y.toFixed(1)}`);
  trace({moveTo: command('M'), lineTo: command('L')}, held, view, shapes);
  return element('svg:path', {class: 'line', d: commands.join(''), stroke: colour, 'stroke-width': 0.85 * width, 'stroke-dasharray': dash ?? 'none'});
}

function dotPath({at, colour, radius, isSquare}) {
  const d = at.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}h.01`).join('');
  return element('svg:path', {d, stroke: colour, 'stroke-width': 1.8 * radius, 'stroke-linecap': isSquare ? 'square' : 'round'});
}

/** Returns the square of the index grid that a place lies in, such as C4. */
export function squareOf(view, place) {
  const [column, row] = toView(view, place).map(pixels => Math.floor(pixels / SQUARE));
  return `${String.fromCharCode(65 + column)}${row + 1}`;
}

function indexGrid({width, height}) {
  const starts = length => Array.from({length: Math.ceil((length - 20) / SQUARE)}, (_, at) => at * SQUARE);
  const d = [...starts(width).map(x => `M${x} 0V${height}`), ...starts(height).map(y => `M0 ${y}H${width}`)].join('');
  return element('svg:g', {class: 'grid'}, element('svg:path', {d}),
    starts(width).map((x, at) => element('svg:text', {x: x + SQUARE / 2, y: 8}, String.fromCharCode(65 + at))),
    starts(height).map((y, at) => element('svg:text', {x: 8, y: (y + Math.min(height, y + SQUARE)) / 2}, `${at + 1}`)));
}

/** Returns a display for paper. */
export const onPaper = changes => ({focus: EVERYONE, period: 'now', points: shown.points, leg: null, isPaper: true, ...changes});

/** Returns a view of a box, or of what a display shows, that is as tall as it needs to be between two heights. */
export function printedView(subject, mostHeight, leastHeight = LEAST_HEIGHT) {
  const [left, top, right, bottom] = Array.isArray(subject) ? subject : boxOfDisplay(subject);
  const [marginX, marginY] = [data.vertices.length ? 180 : 50, 70];
  const scale = Math.min((PAGE_WIDTH - marginX) / (right - left), (mostHeight - marginY) / (bottom - top), scaleAt(CLOSEST_FIT));
  const height = Math.round(Math.max(leastHeight, (bottom - top) * scale + marginY));
  return {x: (left + right - PAGE_WIDTH / scale) / 2, y: (top + bottom - height / scale) / 2, scale, width: PAGE_WIDTH, height};
}

/** Returns the map and its key. One with numbered runs has an index grid. */
export function printedMap(view, display) {
  return element('figure', {},
    element('svg:svg', {class: 'sheet-map', viewBox: `0 0 ${PAGE_WIDTH} ${view.height}`},
      display.runs && indexGrid(view),
      strokes(view, display).map(stroke => strokePath(stroke, view)), dots(view, display).filter(({at}) => at.length).map(dotPath),
      labels(view, display, 8), data.geographic && scaleBar(view)),
    element('figcaption', {class: 'key'}, keyEntries(display, linesIn(boxOfView(view, 0))), element('span', {class: 'credit'}, data.credit)));
}
