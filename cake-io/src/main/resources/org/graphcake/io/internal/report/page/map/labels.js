// Everything written on a map: agents' names, depots, faults, meeting points, vertices, a route, numbers and street names, as SVG.
import {showsPlan} from 'display.js';
import {element} from 'dom.js';
import {LabelSpace, shortNames, shortened, textWidth} from 'map/label-space.js';
import {numberLabels} from 'map/numbers.js';
import {polylineOf} from 'map/polyline.js';
import {routeDrawing} from 'map/route.js';
import {streetNames} from 'map/street-names.js';
import {FADED, INK, linesShown, routeShown, showsStrays} from 'map/strokes.js';
import {EVERYONE, data, holders} from 'plan/data.js';
import {isEdited, perPlan, plan} from 'plan/edits.js';
import {centreOf, pairs, toView} from 'plan/geometry.js';
import {meetings, meetingsOf, pieces} from 'plan/pieces.js';

// More of these in one view would bury the map.
const MOST_TAGS = 100;
const MOST_RINGS = 100;
const MOST_NUMBERED_MEETINGS = 120;
const MOST_MEETINGS = 3000;

const RING_RADIUS = 13;

const placed = (kind, [x, y], ...parts) => element('svg:g', {class: kind, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})`}, ...parts);

const tagTexts = shortNames(holders.map(({name}) => name), 20);
const anchorsIn = period => perPlan(() => holders.map((_, holder) => linesShown({period}, holder)).map(held => held.length ? centreOf(held) : undefined));
const anchors = {now: anchorsIn('now'), before: anchorsIn('before')};

function depotSymbols(view, {focus}, space) {
  return data.depots.filter(({agents}) => focus === EVERYONE || agents.includes(focus)).map(({at, agents}) => {
    const colour = focus === EVERYONE && agents.length > 1 ? INK : data.agents[focus ?? agents[0]].colour;
    space.reserve(...toView(view, at), 22, 22);
    return placed('depot', toView(view, at),
      element('svg:path', {d: 'M0-12 11-2H8V9H-8V-2H-11Z', fill: colour}), element('svg:path', {d: 'M-2.5 8V1.5h5V8Z', class: 'door'}));
  });
}

function faultSymbols(view, display, space) {
  const strays = showsStrays(display) ? pieces().strays.filter(([line]) => display.focus === EVERYONE || plan.owner[line] === display.focus).slice(0, MOST_RINGS).map(centreOf) : [];
  const faults = isEdited() || display.editing || display.period === 'before' ? [] : data.faults;
  const places = [...faults, ...strays].map(at => toView(view, at)).filter(at => space.holds(at));
  return places.filter(([x, y], at) => !places.slice(0, at).some(other => Math.hypot(x - other[0], y - other[1]) < RING_RADIUS / 2))
    .map(at => placed('fault', at, element('svg:circle', {r: RING_RADIUS})));
}

function vertexSymbols(view, space) {
  return data.vertices.flatMap(({id, at, side}) => {
    const [x, y] = toView(view, at);
    const text = shortened(id, 24);
    const width = textWidth(text, '12px');
    const beside = [x + (width / 2 + 14) * Math.cos(side), y + 20 * Math.sin(side)];
    return [
      !data.depots.some(depot => `${depot.at}` === `${at}`) && placed('vertex', [x, y], element('svg:circle', {r: 5})),
      space.claim(...beside, width, 12) && placed('vertex', beside, element('svg:text', {}, text)),
    ];
  });
}

/** Each is a diamond, with its number beside it where there is room. */
function meetingSymbols(view, display, space, size) {
  if (!display.meetings || display.period !== 'now') return [];
  const inView = (display.focus === EVERYONE ? meetings() : meetingsOf(display.focus))
    .map(({number, at}) => ({text: `${number}`, at: toView(view, at)})).filter(({at}) => space.holds(at)).slice(0, MOST_MEETINGS);
  const isNumbered = inView.length <= MOST_NUMBERED_MEETINGS;
  const reach = (isNumbered ? 0.45 : 0.35) * size;
  if (isNumbered) for (const {at} of inView) space.claim(...at, 1, 1);
  return inView.map(({text, at}) => {
    const width = textWidth(text, `bold ${size}px`);
    const [dx, dy] = [width / 2 + reach + 2, size + 1];
    const shift = isNumbered && [[dx, -dy], [-dx, -dy], [dx, dy], [-dx, dy], [0, -dy - 2], [0, dy + 2], [dx + 3, 0], [-dx - 3, 0]]
      .find(([x, y]) => space.claim(at[0] + x, at[1] + y, width - 2, size - 2));
    return placed('meeting', at, element('svg:path', {d: `M0 ${-reach}L${reach} 0 0 ${reach}L${-reach} 0Z`}),
      shift && element('svg:text', {x: shift[0], y: shift[1], style: `font-size:${size}px`}, text));
  });
}

function agentTags(view, {focus, period}, space) {
  const places = anchors[period === 'before' ? period : 'now']().map(at => at && toView(view, at));
  if (!showsPlan || places.filter(at => at && space.holds(at)).length > MOST_TAGS) return [];
  return places.map((at, holder) => {
    if (!at || (focus !== EVERYONE && (focus === holder || !data.geographic))) return false;
    const text = tagTexts[holder];
    const width = Math.max(22, textWidth(text, 'bold 12px') + 14);
    const shift = [0, 26, -26].find(dy => space.claim(at[0], at[1] + dy, width, 22));
    return shift !== undefined && placed(focus === EVERYONE ? 'tag' : 'tag other', [at[0], at[1] + shift],
      element('svg:rect', {x: -width / 2, y: -11, width, height: 22, rx: 11, stroke: focus === EVERYONE ? holders[holder].colour : FADED}),
      element('svg:text', {}, text));
  });
}

/** A printed display may have `runs` to number, and `frames`, which show what its detail maps cover. */
function runNumbers(view, {runs = []}, space, size) {
  return numberLabels(runs.map(({number, longest}) => ({number, polylines: [polylineOf(longest, view)], isRequired: true})), space, {size});
}

function frameSymbols(view, {frames = []}, space) {
  return frames.map(({number, box}) => {
    const [[left, top], [right, bottom]] = pairs(box).map(corner => toView(view, corner));
    space.claim((left + right) / 2, (top + bottom) / 2, 18, 14);
    return element('svg:g', {class: 'frame'}, element('svg:rect', {x: left, y: top, width: right - left, height: bottom - top}),
      element('svg:text', {x: (left + right) / 2, y: (top + bottom) / 2}, number));
  });
}

/** What comes first has first choice of space. */
export function labels(view, display, size) {
  const space = new LabelSpace(view);
  // The scale bar's corner.
  space.reserve(80, view.height - 14, 150, 24);
  // On paper, the letters and numbers of the index grid, and the north arrow.
  if (display.runs) for (const strip of [[view.width / 2, 8, view.width - 12, 8], [8, view.height / 2, 8, view.height - 60]]) space.reserve(...strip);
  if (display.isPaper) space.reserve(view.width - 32, 24, 28, 14);
  const [depots, faults, vertices] = [depotSymbols(view, display, space), faultSymbols(view, display, space), vertexSymbols(view, space)];
  const route = routeShown(display) && routeDrawing(routeShown(display), view, display, space, size);
  const [frames, numbers] = [frameSymbols(view, display, space), runNumbers(view, display, space, size - 0.5)];
  const [meetingPoints, tags] = [meetingSymbols(view, display, space, size), !route && agentTags(view, display, space)];
  return element('svg:g', {}, route?.lines, streetNames(view, display, space, size), vertices, meetingPoints, depots, route?.numbers ?? numbers, frames, faults, tags);
}
