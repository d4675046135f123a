// The zoomable map.
import {onDisplay, pick, shown} from 'display.js';
import {byId, element, nameTag} from 'dom.js';
import {creditMarkup, offerBackground} from 'map/background.js';
import {canvasTiles, scaleAt} from 'map/canvas-tiles.js';
import {labels} from 'map/labels.js';
import {INK, boxOfDisplay, showsStrays} from 'map/strokes.js';
import {amount, units} from 'plan/amounts.js';
import {CONTESTED, FULL_ZOOM, LEFT_OUT, UNOWNED, blockOf, data, holders, labelOf, lines, linesWhere} from 'plan/data.js';
import {hasMoved, isLocked, isNew, plan} from 'plan/edits.js';
import {boxAround, lineAt} from 'plan/geometry.js';
import {further, measureOf, sumOver} from 'plan/measures.js';
import {pieces} from 'plan/pieces.js';

/** How near the pointer must come to a line, in pixels. */
export const POINTER_REACH = 9;
export const CLOSEST_FIT = 19;
const NOBODY = {[LEFT_OUT]: 'Unassigned: not connected to the rest', [UNOWNED]: 'Nobody holds this', [CONTESTED]: 'Held more than once'};

export const map = L.map('map', {zoomSnap: 0, wheelPxPerZoomLevel: 80, maxZoom: FULL_ZOOM, zoomControl: false, boxZoom: false});
export const toLatLng = (x, y) => map.unproject([x, y], FULL_ZOOM);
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
  overlay.replaceChildren(labels({x: corner.x / scale, y: corner.y / scale, scale, width, height}, shown, {size: 10}));
}

/** Fits a box into the part of the map that the tools leave free. */
function zoomTo([left, top, right, bottom]) {
  const margin = data.vertices.length ? [100, 70] : [30, 40];
  map.fitBounds([toLatLng(left, top), toLatLng(right, bottom)],
    {paddingTopLeft: [margin[0], margin[1] - 10 + byId('bars').offsetHeight], paddingBottomRight: margin, maxZoom: CLOSEST_FIT, animate: false});
}

/** Moves the plan out from under the tools, if all of it was in view. */
export function fitBelowTools() {
  const [left, top, right, bottom] = data.view;
  if (map.getBounds().contains([toLatLng(left, top), toLatLng(right, bottom)])) zoomTo(data.view);
}

/** Shows some lines with their surroundings. */
export function zoomToLines(some) {
  const margin = 3 * data.spacing;
  zoomTo(boxAround(some).map((bound, side) => bound + (side < 2 ? -margin : margin)));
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

function describe(line) {
  const owner = plan.owner[line];
  const figure = measure => element('div', {class: 'quiet'}, `${measure.name}: ${amount(sumOver(blockOf(line), measure), measure)}`);
  return element('div', {},
    element('strong', {}, labelOf(line)),
    element('div', {}, NOBODY[owner] ?? nameTag(holders[owner]), isLocked(line) && ' (locked)'),
    hasMoved(line) && element('div', {class: 'quiet'}, 'before: ', nameTag(holders[lines.before[line]])),
    data.hasPrevious && isNew(line) && element('div', {class: 'quiet'}, 'not in the previous plan'),
    owner >= 0 && [measureOf(owner), ...further].map(figure));
}

export const lineUnder = latlng => lineAt(map.project(latlng, FULL_ZOOM), POINTER_REACH / scaleAt(map.getZoom()));

export function hover(line, latlng) {
  const points = [];
  for (let at = lines.start[line]; at < lines.start[line + 1]; at += 2) points.push(toLatLng(lines.xy[at], lines.xy[at + 1]));
  glow.setLatLngs(points);
  map.getContainer().classList.toggle('pointing', line >= 0);
  if (line < 0) tip.remove();
  else tip.setLatLng(latlng).setContent(describe(line)).addTo(map);
}

function showScale() {
  scaleControl?.remove();
  if (data.geographic) scaleControl = L.control.scale({imperial: units.miles, metric: !units.miles}).addTo(map);
}

function followDisplay(changes) {
  hover(-1);
  if ('focus' in changes) {
    painted.remove();
    zoomTo(boxOfDisplay(shown));
    painted.addTo(map);
  } else if ('period' in changes || 'points' in changes || 'editing' in changes) {
    painted.repaint();
  }
  if ('miles' in changes) showScale();
  paintedStrays = showsStrays(shown) ? pieces().isStray : [];
  drawLabels();
}

export function startMap() {
  map.getPane('markerPane').append(overlay);
  map.on('zoomstart', () => overlay.replaceChildren()).on('moveend', drawLabels);
  zoomTo(data.view);
  map.setMinZoom(Math.max(0, map.getZoom() - 4));
  painted.addTo(map);
  glow.addTo(map);
  map.on('mousemove', ({latlng, originalEvent}) => hover(originalEvent.buttons ? -1 : lineUnder(latlng), latlng));
  map.on('mouseout', () => hover(-1));
  map.on('click', ({latlng}) => {
    if (shown.editing) return;
    const line = lineUnder(latlng);
    hover(line, latlng);
    const owner = (shown.period === 'before' ? lines.before : plan.owner)[line];
    if (data.agents[owner] && owner !== shown.focus) pick(owner);
  });
  L.control.zoom({position: 'topright'}).addTo(map);
  map.attributionControl.setPrefix('Leaflet');
  if (data.credit) map.attributionControl.addAttribution(creditMarkup(data.credit));
  showScale();
  if (data.tiles) offerBackground(map);
  onDisplay(followDisplay);
}
