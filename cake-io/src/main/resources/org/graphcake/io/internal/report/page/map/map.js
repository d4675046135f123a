// The zoomable map.
import {mode, onDisplay, show, shown, showsPlan} from 'display.js';
import {byId, element} from 'dom.js';
import {creditMarkup, offerBackground} from 'map/background.js';
import {canvasTiles, scaleAt} from 'map/canvas-tiles.js';
import {labels} from 'map/labels.js';
import {describe, describePoint} from 'map/tips.js';
import {INK, boxOfDisplay, routeShown, showsStrays} from 'map/strokes.js';
import {units} from 'plan/amounts.js';
import {FULL_ZOOM, data, lines, linesWhere} from 'plan/data.js';
import {plan} from 'plan/edits.js';
import {boxAround, lengthOf, lineAt, pointsOf, widened} from 'plan/geometry.js';
import {pieces} from 'plan/pieces.js';

/** How near the pointer must come to a line, and to a point, in pixels. */
export const POINTER_REACH = 9;
const POINT_REACH = 5;
export const CLOSEST_FIT = 19;

/** A leg and a usual block together need so many pixels for their arrows, numbers and names. */
const READABLE_LEG = 130;

/** A route's start has a flag, which needs so many pixels more above it. */
const FLAG_HEIGHT = 20;

export const map = L.map('map', {zoomSnap: 0, wheelPxPerZoomLevel: 80, maxZoom: FULL_ZOOM, zoomControl: false, boxZoom: false});
export const toLatLng = (x, y) => map.unproject([x, y], FULL_ZOOM);
export const inCoordinates = pixels => pixels / scaleAt(map.getZoom());
const painted = canvasTiles(shown);
const overlay = element('svg:svg', {class: 'labels'});
const glow = L.polyline([], {color: INK, opacity: 0.25, weight: 13, interactive: false});
const tip = L.tooltip({direction: 'top', offset: [0, -8], opacity: 1});
let scaleControl;
let paintedStrays = [];

export function drawLabels() {
  const scale = scaleAt(map.getZoom());
  const corner = map.getPixelBounds().min;
  const {x: width, y: height} = map.getSize();
  L.DomUtil.setPosition(overlay, map.containerPointToLayerPoint([0, 0]));
  if (mode !== 'world') overlay.replaceChildren(labels({x: corner.x / scale, y: corner.y / scale, scale, width, height}, shown, 10));
}

/** Returns the margins that keep something clear of the map's edges and of the tools over it. */
function padding() {
  const [side, edge] = data.vertices.length ? [100, 60] : [24, 24];
  const flag = routeShown(shown) ? FLAG_HEIGHT : 0;
  return {paddingTopLeft: [side, edge + flag + byId('bars').offsetHeight], paddingBottomRight: [side, edge + (byId('stepper').hidden ? 10 : map.getSize().y - byId('stepper').offsetTop)]};
}

const boundsOf = ([left, top, right, bottom]) => L.latLngBounds(toLatLng(left, top), toLatLng(right, bottom));

export function zoomTo(box) {
  map.fitBounds(boundsOf(box), {...padding(), maxZoom: CLOSEST_FIT, animate: false});
}

/** Moves the plan out from under the tools, if all of it was in view. */
export function fitBelowTools() {
  if (map.getBounds().contains(boundsOf(data.view))) zoomTo(data.view);
}

/** Shows some lines with their surroundings. */
export function zoomToLines(some) {
  zoomTo(widened(boxAround(some), 3 * data.spacing));
}

/** Zooms to a leg and the one after it, unless they are in view already and large enough to be read. */
export function followLeg(leg, next) {
  const {paddingTopLeft, paddingBottomRight} = padding();
  const free = L.latLngBounds([paddingTopLeft, map.getSize().subtract(paddingBottomRight)].map(corner => map.containerPointToLatLng(corner)));
  const box = boxAround([...leg.held, ...next?.held.slice(0, 1) ?? []]);
  const isReadable = leg.held.reduce((sum, line) => sum + lengthOf(line), data.spacing) >= inCoordinates(READABLE_LEG);
  if (!free.contains(boundsOf(box)) || !isReadable) zoomTo(widened(box, 1.5 * data.spacing));
}

/** Paints these lines again, and those that have become stray or ceased to be. */
export function repaint(touched) {
  const isStray = showsStrays(shown) ? pieces().isStray : [];
  const dirty = touched.concat(linesWhere(line => (isStray[line] === 1) !== (paintedStrays[line] === 1)));
  paintedStrays = isStray;
  if (!dirty.length) return;
  const box = boxAround(dirty);
  const isDirty = new Set(dirty);
  // A point may lie well off its line.
  for (const {xy, line} of data.pointSets) {
    line.forEach((counter, point) => {
      if (!isDirty.has(counter)) return;
      for (let side = 0; side < 4; side++) box[side] = (side < 2 ? Math.min : Math.max)(box[side], xy[2 * point + side % 2]);
    });
  }
  painted.repaint(box);
}

const lineUnder = latlng => mode === 'world' ? -1 : lineAt(map.project(latlng, FULL_ZOOM), inCoordinates(POINTER_REACH));

export function hover(line, latlng, content = line >= 0 && describe(line)) {
  glow.setLatLngs(line < 0 ? [] : pointsOf(line).map(place => toLatLng(...place)));
  map.getContainer().classList.toggle('pointing', line >= 0);
  if (content) tip.setLatLng(latlng).setContent(content).addTo(map);
  else tip.remove();
}

const hoverAt = latlng => hover(lineUnder(latlng), latlng, shown.points && mode !== 'world' ? describePoint(map.project(latlng, FULL_ZOOM), inCoordinates(POINT_REACH)) : undefined);

function showScale() {
  scaleControl?.remove();
  if (data.geographic) scaleControl = L.control.scale({imperial: units.miles, metric: !units.miles}).addTo(map);
}

function followDisplay(changes, {keepsView}) {
  hover(-1);
  if ('focus' in changes && !keepsView) {
    painted.remove();
    zoomTo(boxOfDisplay(shown));
    painted.addTo(map);
  } else if (['focus', 'period', 'points', 'editing', 'highlight'].some(member => member in changes)) {
    painted.repaint();
  }
  if ('miles' in changes) showScale();
  paintedStrays = showsStrays(shown) ? pieces().isStray : [];
  drawLabels();
}

/**
 * A click isolates a share, or steps to a leg of the route that is shown. It leaves the map where it is, since it may be
 * the first of a double click, which zooms and takes it back.
 */
function followClicks() {
  let before = {};
  map.on('click', ({latlng, originalEvent}) => {
    if (shown.editing || !showsPlan || map.getContainer().matches('.drawing') || originalEvent.detail > 1) return;
    const line = lineUnder(latlng);
    const owner = (shown.period === 'before' ? lines.before : plan.owner)[line];
    const passes = routeShown(shown)?.passes.filter(pass => pass.line === line) ?? [];
    before = {focus: shown.focus, leg: shown.leg, highlight: shown.highlight};
    if (passes.length) show({leg: (passes.find(({leg}) => leg > (shown.leg ?? -1)) ?? passes[0]).leg}, {keepsView: true});
    else if (data.agents[owner] && owner !== shown.focus) show({focus: owner}, {keepsView: true});
    hoverAt(latlng);
  });
  map.on('dblclick', () => !shown.editing && show(before, {keepsView: true}));
}

export function startMap() {
  map.getPane('markerPane').append(overlay);
  // Leaflet follows the window's size, but the panel too takes room from the map.
  new ResizeObserver(() => map.invalidateSize({animate: false})).observe(map.getContainer());
  map.on('zoomstart', () => overlay.replaceChildren()).on('moveend', drawLabels);
  zoomTo(data.view);
  if (mode === 'world') map.fitWorld({animate: false});
  if (showsPlan) map.setMinZoom(Math.max(0, map.getZoom() - 4));
  painted.addTo(map);
  glow.addTo(map);
  map.on('mousemove', ({latlng, originalEvent}) => originalEvent.buttons ? hover(-1) : hoverAt(latlng));
  map.on('mouseout', () => hover(-1));
  followClicks();
  L.control.zoom({position: 'topright'}).addTo(map);
  map.attributionControl.setPrefix('Leaflet');
  if (data.credit && mode !== 'world') map.attributionControl.addAttribution(creditMarkup(data.credit));
  showScale();
  if (data.tiles) offerBackground(map, mode === 'world');
  onDisplay(followDisplay);
}
