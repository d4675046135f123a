// An agent's route on a map. Each pass is drawn to the right of its street, in a lane of its own, and a curve joins it to
// the next. So the route is one line that can be followed through every turn, however often it passes a street.
import {element} from 'dom.js';
import {numberLabels} from 'map/numbers.js';
import {along, lengthOfPolyline, pathText, polylineOf, shiftedRight, trimmed} from 'map/polyline.js';
import {lineWidth, mixed} from 'map/strokes.js';
import {data, flags} from 'plan/data.js';
import {boxOfView, linesIn} from 'plan/geometry.js';

const TRAVEL_COLOUR = '#3c4652';

/** In pixels: the least length of a pass that has an arrow, and the distance between arrows on a long one. */
const SHORTEST_WITH_ARROW = 16;
const ARROW_SPACING = 110;

/** Numbers keep this many pixels apart until the streets themselves lie so far apart. */
const NUMBER_CLEARANCE = 12;
const ROOMY_SPACING = 45;

/** Returns the passes near the view, each with its points, and the curve that leads from the pass before. */
function lanes(route, view, width) {
  // The margin lets the map be dragged some way before it is drawn again.
  const isNear = flags(linesIn(boxOfView(view, Math.max(view.width, view.height) / 2)));
  const laneWidth = 1.5 * width + 1.2;
  let before;
  return route.passes.flatMap(pass => {
    const previous = before;
    before = undefined;
    if (!isNear[pass.line]) return [];
    const centre = polylineOf(pass.line, view, pass.forward);
    const points = shiftedRight(trimmed(centre, Math.min(1.8 * laneWidth, lengthOfPolyline(centre) / 3)), (pass.lane + 0.5) * laneWidth);
    before = points;
    return {...pass, points, path: `${previous ? curve(previous, points) : `M${pathText([points[0]])}`}L${pathText(points)}`};
  });
}

function curve(from, to) {
  const [start, end] = [along(from, lengthOfPolyline(from)), along(to, 0)];
  const isTurningBack = start.direction[0] * end.direction[0] + start.direction[1] * end.direction[1] < -0.8;
  const pull = (isTurningBack ? 1.1 : 0.45) * lengthOfPolyline([start.place, end.place]);
  const handle = ({place, direction}, reach) => place.map((value, axis) => value + reach * direction[axis]);
  return `M${pathText([start.place])}C${pathText([handle(start, pull), handle(end, -pull), end.place])}`;
}

function arrows({points}, size) {
  const length = lengthOfPolyline(points);
  const count = length < SHORTEST_WITH_ARROW ? 0 : Math.ceil(length / ARROW_SPACING);
  return Array.from({length: count}, (_, at) => {
    const {place: [x, y], direction: [dx, dy]} = along(points, (at + 0.62) * length / count);
    const corner = (ahead, right) => [x + size * (ahead * dx - right * dy), y + size * (ahead * dy + right * dx)];
    return `M${pathText([corner(1.1, 0), corner(-0.8, 0.8), corner(-0.35, 0), corner(-0.8, -0.8)])}Z`;
  }).join('');
}

/** Served passes are solid, in the agent's colour; the others are thin and dashed. */
function layer(passes, state, colour, width) {
  const line = (some, attributes) => element('svg:path', {d: some.map(({path}) => path).join(''), fill: 'none', ...attributes});
  const [served, travelled] = [true, false].map(serves => passes.filter(pass => pass.serves === serves));
  const heads = (some, fill) => state !== 'other' && element('svg:path', {class: 'arrows', d: some.map(pass => arrows(pass, width + 1.8)).join(''), fill});
  return element('svg:g', {class: state},
    state === 'current' && line(passes, {class: 'halo', 'stroke-width': width + 9}),
    line(served, {class: 'served', stroke: colour, 'stroke-width': width}),
    line(travelled, {class: 'travelled', stroke: TRAVEL_COLOUR, 'stroke-width': 0.6 * width, 'stroke-dasharray': [1.3 * width, 1.3 * width]}),
    heads(served, mixed(colour, 0, 0.55)), heads(travelled, TRAVEL_COLOUR));
}

function startFlag(passes, space) {
  if (!passes.length || passes[0].leg > 0) return false;
  const [x, y] = passes[0].points[0];
  space.claim(x + 20, y - 22, 40, 14);
  return element('svg:g', {class: 'start', transform: `translate(${pathText([[x, y]])})`},
    element('svg:path', {d: 'M0 0V-30H40V-15H0'}), element('svg:circle', {r: 3.5}), element('svg:text', {x: 20, y: -22}, 'Start'));
}

/**
 * Returns the route's lines, and its start and numbers. Legs before the display's `leg` are faint. A display may also
 * have `part`, the legs that a printed map is about, and then all others are.
 */
export function routeDrawing(route, view, {focus, leg, part}, space, size) {
  const width = Math.max(1.6, Math.min(4.2, 0.62 * lineWidth(view.scale)));
  const passes = lanes(route, view, width);
  const stateOf = at => at === leg ? 'current' : (part ? part.includes(route.legs[at]) : at >= (leg ?? 0)) ? 'ahead' : 'other';
  const flag = startFlag(passes, space);
  const byLeg = route.legs.map(() => []);
  for (const pass of passes) byLeg[pass.leg].push(pass.points);
  const isNext = at => leg !== null && at - leg <= 2;
  const numbered = route.legs.map(({number, serves, length}, at) => ({number, length, polylines: byLeg[at], state: stateOf(at), serves, isRequired: Boolean(part) || isNext(at)}))
    .filter(({state, polylines}) => state !== 'other' && polylines.length)
    .map(each => ({...each, kind: `${each.number === part?.[0].number ? 'current' : each.state} ${each.serves ? '' : 'travel'}`}))
    .sort((a, b) => Number(b.isRequired) - Number(a.isRequired) || (a.isRequired ? a.number - b.number : b.length - a.length));
  return {
    lines: element('svg:g', {class: 'route'}, ['other', 'ahead', 'current'].map(state =>
      layer(passes.filter(pass => stateOf(pass.leg) === state), state, data.agents[focus].colour, state === 'current' ? width + 1 : width))),
    numbers: [...numberLabels(numbered, space, {size, clearance: data.spacing * view.scale < ROOMY_SPACING ? NUMBER_CLEARANCE : 0}), flag],
  };
}
