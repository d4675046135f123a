// An agent's route on a map. Each pass is drawn to the right of its street, in a lane of its own, and a curve joins it to
// the next. So the route is one line that can be followed through every turn, however often it passes a street.
import {element} from 'dom.js';
import {numberLabels} from 'map/numbers.js';
import {along, lengthOfPolyline, pathText, polylineOf, shiftedRight, trimmed} from 'map/polyline.js';
import {lineWidth, mixed} from 'map/strokes.js';
import {data, flags, groupedBy} from 'plan/data.js';
import {boxOfView, linesIn} from 'plan/geometry.js';

const TRAVEL_COLOUR = '#3c4652';
const FLAG_WIDTH = 42;

/** In pixels: the least length of a pass that has an arrow, and the distance between arrows on a long one. */
const SHORTEST_WITH_ARROW = 16;
const ARROW_SPACING = 110;

/** Where along a pass its number may stand. A single arrow is just past the middle. */
const CLEAR_OF_ARROWS = [0.35, 0.15, 0.8];

/** Numbers keep this many pixels apart until the streets themselves lie so far apart. */
const NUMBER_CLEARANCE = 18;
const ROOMY_SPACING = 45;

/** While the reader steps through a route, so many legs after the current one are drawn in full. */
const LEGS_AHEAD = 6;

/** Returns the passes that are near the view, each with its points, and a path that starts with the curve from the pass before. */
function inLanes(passes, isNear, view, width) {
  const laneWidth = 1.5 * width + 1.2;
  const lanesTaken = new Map();
  let before;
  return passes.flatMap(pass => {
    const previous = before;
    before = undefined;
    if (!isNear[pass.line]) return [];
    const side = 2 * pass.line + Number(pass.forward);
    const lane = lanesTaken.get(side) ?? 0;
    lanesTaken.set(side, lane + 1);
    const centre = polylineOf(pass.line, view, pass.forward);
    const points = shiftedRight(trimmed(centre, Math.min(1.8 * laneWidth, lengthOfPolyline(centre) / 3)), (lane + 0.5) * laneWidth);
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
function layer(passes, kind, colour, width) {
  const line = (some, attributes) => element('svg:path', {d: some.map(({path}) => path).join(''), ...attributes});
  const [served, travelled] = [true, false].map(serves => passes.filter(pass => pass.serves === serves));
  const heads = (some, fill) => element('svg:path', {class: 'arrows', d: some.map(pass => arrows(pass, width + 2.3)).join(''), fill});
  return element('svg:g', {class: kind},
    kind === 'current' && line(passes, {class: 'halo', 'stroke-width': width + 9}),
    line(served, {class: 'served', stroke: colour, 'stroke-width': width}),
    line(travelled, {class: 'travelled', stroke: TRAVEL_COLOUR, 'stroke-width': 0.6 * width, 'stroke-dasharray': [1.3 * width, 1.3 * width]}),
    heads(served, mixed(colour, 0, 0.55)), heads(travelled, TRAVEL_COLOUR));
}

/** The flag flies to the left at the map's right edge. */
function flag(text, [x, y], space) {
  const width = space.holds([x + FLAG_WIDTH, y]) ? FLAG_WIDTH : -FLAG_WIDTH;
  space.reserve(x + width / 2, y - 22, FLAG_WIDTH, 20);
  return element('svg:g', {class: 'start', transform: `translate(${pathText([[x, y]])})`},
    element('svg:path', {d: `M0 0V-30H${width}V-15H0`}), element('svg:circle', {r: 3.5}), element('svg:text', {x: width / 2, y: -22}, text));
}

/**
 * Returns the route's lines, and its numbers and flag. Where the display has a `leg`, only that and the next few are
 * drawn in full, over the streets that are served before and after. A printed display may have `part`, its only legs.
 */
export function routeDrawing(route, view, {focus, leg, part}, space, size) {
  const {colour} = data.agents[focus];
  const width = Math.max(1.6, Math.min(4.2, 0.62 * lineWidth(view.scale)));
  const legs = part ?? (leg === null ? route.legs : route.legs.slice(leg, leg + 1 + LEGS_AHEAD));
  // The margin lets the map be dragged some way before it is drawn again.
  const isNear = flags(linesIn(boxOfView(view, Math.max(view.width, view.height) / 2)));
  const passes = inLanes(legs.flatMap(each => each.passes), isNear, view, width);
  const faint = (kind, some, stroke) => leg !== null && element('svg:path', {class: kind, stroke, 'stroke-width': 1.8 * width,
    d: some.flatMap(({serves, held}) => serves ? held : []).filter(line => isNear[line]).map(line => `M${pathText(polylineOf(line, view))}`).join('')});
  const end = passes[0]?.leg === 0 ? flag('Start', passes[0].points[0], space)
    : passes.at(-1)?.leg === route.legs.length - 1 && flag('Finish', passes.at(-1).points.at(-1), space);
  const origin = part && passes[0].leg > 0 && element('svg:circle', {class: 'origin', r: 3.5, transform: `translate(${pathText([passes[0].points[0]])})`});
  const byLeg = groupedBy(passes, pass => pass.leg);
  const isRequired = Boolean(part) || leg !== null;
  const numbered = legs.filter(({number}) => byLeg.has(number - 1)).map(({number, serves, length}) => ({
    number, length, isRequired, polylines: byLeg.get(number - 1).map(({points}) => points), kind: isRequired && number === legs[0].number ? 'current' : serves ? '' : 'travel',
  }));
  // Where not every number has room, the long legs get theirs.
  if (!isRequired) numbered.sort((a, b) => b.length - a.length);
  return {
    lines: element('svg:g', {class: 'route'}, faint('done', route.legs.slice(0, leg), TRAVEL_COLOUR), faint('later', route.legs.slice(leg), colour),
      layer(passes.filter(pass => pass.leg !== leg), 'ahead', colour, width), leg !== null && layer(byLeg.get(leg) ?? [], 'current', colour, width + 1)),
    numbers: [...numberLabels(numbered, space, {size, fractions: CLEAR_OF_ARROWS, clearance: data.spacing * view.scale < ROOMY_SPACING ? NUMBER_CLEARANCE : 0}), end, origin],
  };
}
