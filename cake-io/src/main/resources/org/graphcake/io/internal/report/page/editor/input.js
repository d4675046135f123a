// Mouse, touch and keyboard on the map, while a tool is in use. Without a tool Leaflet has them, and moves the map.
//
// A tool has some of these functions, and at least click or ring. Places are in map coordinates.
//   click(place, keys)      a click, a tap or Enter
//   brush(from, to, keys)   each step of a drag
//   ring(places, keys)      a closed outline, dragged or given corner by corner. Without brush and ring, a drag pans.
//   finish(), cancel()      the gesture is complete; or it was abandoned, and what it did must be taken back
//   escape()                Escape outside a gesture
import {cursorPlace, hideCursor, moveCursor} from 'editor/cursor.js';
import {inCoordinates, map, toLatLng} from 'map/map.js';
import {INK} from 'map/strokes.js';
import {FULL_ZOOM} from 'plan/data.js';

/** A press that strays by fewer pixels than this is a click. */
const CLICK_SLACK = 5;

/** A corner within so many pixels of the first or the last one closes the ring. */
const CLOSING_REACH = 12;

const ARROWS = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};

/**
 * All the state there is. The gesture is null or {kind, path, last}. A 'press' becomes a click, or on moving a 'brush',
 * a 'ring' or a 'pan'. 'corners' is a ring that grows click by click. While it is 'ignored', as in a pinch or after
 * Escape, nothing happens until every pointer is lifted.
 */
const input = {tool: null, gesture: null, pointers: new Set(), isSpaceDown: false};

const surface = map.getContainer();
const outline = L.polygon([], {color: INK, weight: 1.5, dashArray: '5 4', fillOpacity: 0.08, interactive: false, className: 'lasso'});
const placeOf = event => map.project(map.mouseEventToLatLng(event), FULL_ZOOM);

function setGesture(gesture) {
  input.gesture = gesture;
  outline.setLatLngs(gesture?.kind === 'ring' || gesture?.kind === 'corners' ? gesture.path.map(({x, y}) => toLatLng(x, y)) : []);
}

/** Takes back the gesture in progress. Returns whether there was one. */
export function cancelGesture() {
  if (!input.gesture || input.gesture.kind === 'ignored') return false;
  setGesture(input.pointers.size ? {kind: 'ignored'} : null);
  input.tool.cancel?.();
  return true;
}

/** Gives the map's input to a tool, or with null back to Leaflet. */
export function useTool(tool) {
  if (tool === input.tool) return;
  cancelGesture();
  input.tool = tool;
  if (!tool) hideCursor();
  surface.classList.toggle('drawing', tool !== null);
  for (const handler of [map.dragging, map.doubleClickZoom]) handler[tool ? 'disable' : 'enable']();
}

function complete(action) {
  const {tool} = input;
  setGesture(null);
  action?.(tool);
  tool.finish?.();
}

function addCorner(place, keys) {
  const path = input.gesture?.kind === 'corners' ? input.gesture.path : [];
  const isRepeated = [path[0], path.at(-1)].some(corner => corner?.distanceTo(place) < inCoordinates(CLOSING_REACH));
  if (isRepeated && path.length > 2) complete(tool => tool.ring(path, keys));
  else setGesture({kind: 'corners', path: isRepeated ? path : [...path, place]});
}

function onPointerDown(event) {
  if (!input.tool || event.target.closest('.leaflet-control')) return;
  // A first finger means that none is down, even if the browser never told of their lifting.
  if (event.isPrimary) input.pointers.clear();
  input.pointers.add(event.pointerId);
  surface.setPointerCapture(event.pointerId);
  surface.focus({preventScroll: true});
  hideCursor();
  if (input.pointers.size > 1) {
    if (input.gesture?.kind !== 'corners') cancelGesture();
  } else if (input.gesture?.kind === 'corners') {
    input.gesture.last = event;
  } else {
    setGesture({kind: event.button !== 0 || input.isSpaceDown ? 'pan' : 'press', path: [placeOf(event)], last: event});
  }
}

function onPointerMove(event) {
  const {tool, gesture} = input;
  if (!input.pointers.has(event.pointerId) || !gesture?.last || input.pointers.size > 1) return;
  const place = placeOf(event);
  const [dx, dy] = [gesture.last.clientX - event.clientX, gesture.last.clientY - event.clientY];
  if (gesture.kind === 'press') {
    if (Math.hypot(dx, dy) < CLICK_SLACK) return;
    gesture.kind = tool.ring ? 'ring' : tool.brush ? 'brush' : 'pan';
  }
  if (gesture.kind === 'corners') return;
  gesture.last = event;
  gesture.path.push(place);
  if (gesture.kind === 'pan') map.panBy([dx, dy], {animate: false});
  else if (gesture.kind === 'brush') tool.brush(gesture.path.at(-2), place, event);
  else setGesture(gesture);
}

function onPointerEnd(event) {
  if (!input.pointers.delete(event.pointerId)) return;
  const {kind, path, last} = input.gesture ?? {};
  if (event.type === 'pointercancel') cancelGesture();
  else if (kind === 'press' && input.tool.click) complete(tool => tool.click(path[0], event));
  else if (kind === 'press' || (kind === 'corners' && last?.pointerId === event.pointerId && !input.pointers.size)) addCorner(placeOf(event), event);
  else if (kind === 'ring') complete(tool => tool.ring(path, event));
  else if (kind === 'brush' || kind === 'pan') complete();
  if (input.gesture?.kind === 'ignored' && !input.pointers.size) setGesture(null);
}

/** The arrows move a cursor, and Enter acts where it is. */
function onMapKey(event) {
  const {tool} = input;
  if (!tool || event.target !== surface || input.pointers.size || !(event.key in ARROWS || event.key === 'Enter')) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.key in ARROWS) moveCursor(ARROWS[event.key], {isOnStreets: Boolean(tool.brush)});
  else if (tool.ring) addCorner(cursorPlace({isOnStreets: false}), event);
  else complete(() => tool.click(cursorPlace({isOnStreets: Boolean(tool.brush)}), event));
}

function onPageKey(event) {
  if (event.key === ' ' && input.tool && !event.target.matches('input[type=search]') && (input.isSpaceDown || surface.matches(':hover'))) {
    event.preventDefault();
    input.isSpaceDown = event.type === 'keydown';
  } else if (event.key === 'Escape' && event.type === 'keydown') {
    if (cancelGesture()) event.stopPropagation();
    else input.tool?.escape?.();
  }
}

export function startInput() {
  outline.addTo(map);
  surface.addEventListener('pointerdown', onPointerDown);
  surface.addEventListener('pointermove', onPointerMove);
  for (const type of ['pointerup', 'pointercancel']) surface.addEventListener(type, onPointerEnd);
  // A menu, a scroll, or selected text that is dragged would take the pointer away from the tool.
  for (const type of ['contextmenu', 'touchmove', 'selectstart', 'dragstart']) surface.addEventListener(type, event => input.tool && event.preventDefault());
  surface.addEventListener('keydown', onMapKey);
  surface.addEventListener('blur', hideCursor);
  for (const type of ['keydown', 'keyup']) window.addEventListener(type, onPageKey, true);
  window.addEventListener('blur', () => {
    input.isSpaceDown = false;
  });
}
