// The keyboard's pointer on the map. It jumps from street to street, or moves freely in small steps.
import {byId} from 'dom.js';
import {hover, inCoordinates, map, toLatLng} from 'map/map.js';
import {describe} from 'map/tips.js';
import {FULL_ZOOM, lines, linesWhere} from 'plan/data.js';
import {isWork} from 'plan/edits.js';
import {middleOf} from 'plan/geometry.js';

/** In pixels. A step is longer than the reach that closes a ring. */
const FREE_STEP = 20;
const EDGE_MARGIN = 110;

/** A street to the side of the arrow's direction counts as this many times further off. */
const SIDEWAYS_COST = 2.5;

const marker = L.marker([0, 0], {icon: L.divIcon({className: 'cursor', iconSize: [22, 22]}), interactive: false, keyboard: false});
let place = null;
let middles;

/** Returns the line whose middle has the least cost, given its offset from the cursor; or -1 if no cost is finite. */
function cheapestLine(costOf) {
  middles ??= Array.from({length: lines.count}, (_, line) => middleOf(line));
  let [best, least] = [-1, Infinity];
  for (const line of linesWhere(isWork)) {
    const cost = costOf(middles[line][0] - place.x, middles[line][1] - place.y);
    if (cost < least) [best, least] = [line, cost];
  }
  return best;
}

function putCursor(at, line) {
  place = at;
  const latlng = toLatLng(at.x, at.y);
  marker.setLatLng(latlng).addTo(map);
  map.panInside(latlng, {padding: [EDGE_MARGIN, EDGE_MARGIN], animate: false});
  hover(line, latlng);
  byId('announcer').textContent = line < 0 ? '' : [...describe(line).children].map(part => part.textContent).join(', ');
}

/** Shows the cursor, in the middle of the map unless it is in view already, and returns its place. */
export function cursorPlace({isOnStreets}) {
  if (!place || !map.getBounds().contains(toLatLng(place.x, place.y))) place = map.project(map.getCenter(), FULL_ZOOM);
  const line = isOnStreets ? cheapestLine(Math.hypot) : -1;
  putCursor(line < 0 ? place : L.point(middles[line]), line);
  return place;
}

/** The first press of an arrow only shows the cursor. */
export function moveCursor([right, down], {isOnStreets}) {
  const wasShown = map.hasLayer(marker);
  cursorPlace({isOnStreets});
  if (!wasShown) return;
  if (!isOnStreets) {
    putCursor(place.add(L.point(right, down).multiplyBy(inCoordinates(FREE_STEP))), -1);
    return;
  }
  const line = cheapestLine((dx, dy) => dx * right + dy * down > 1 ? dx * right + dy * down + SIDEWAYS_COST * Math.abs(dx * down - dy * right) : Infinity);
  if (line >= 0) putCursor(L.point(middles[line]), line);
}

/** The cursor comes back at this place, as after a search. */
export function parkCursor(at) {
  place = L.point(at);
}

export function hideCursor() {
  marker.remove();
}
