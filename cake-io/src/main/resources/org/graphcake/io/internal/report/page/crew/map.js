// The map of one share: its streets and their names, its items, and where the phone is.
import {data} from 'data.js';
import {byId, element} from 'dom.js';
import {offerBackground} from 'map/background.js';
import {LabelSpace, textWidth} from 'map/label-space.js';

const DONE = '#aab2ba';
const TRAVEL = '#5b6670';
const PADDING = {paddingTopLeft: [16, 56], paddingBottomRight: [16, 16]};

/** How far, in pixels, a finger may miss what it taps. */
const REACH = 10;

/** Returns the place at a fraction of a line on the screen, with the line's angle there and its length. */
function along(points, fraction) {
  const steps = points.slice(1).map((point, at) => point.distanceTo(points[at]));
  const length = steps.reduce((sum, step) => sum + step, 0);
  let [at, left] = [0, fraction * length];
  while (at < steps.length - 1 && (left > steps[at] || steps[at] === 0)) left -= steps[at++];
  const step = points[at + 1].subtract(points[at]);
  return {point: points[at].add(step.multiplyBy(left / (steps[at] || 1))), angle: Math.atan2(step.y, step.x), length};
}

const mark = (place, className, size, content) =>
  L.marker(place, {icon: L.divIcon({className, iconSize: [size, size], html: content}), interactive: false, keyboard: false});

/** Names each street that is long enough on the screen, and shows the direction of the chosen task. */
function label(map, tasks, chosen, labels) {
  labels.clearLayers();
  const space = new LabelSpace({width: map.getSize().x, height: map.getSize().y});
  const onScreen = task => task.places.map(place => map.latLngToContainerPoint(place));
  for (const fraction of chosen?.items && chosen.places.length ? [0.2, 0.5, 0.8] : []) {
    const {point, angle} = along(onScreen(chosen), fraction);
    labels.addLayer(mark(map.containerPointToLatLng(point), 'arrow', 14, element('span', {style: `rotate:${angle}rad`})));
  }
  for (const task of tasks.filter(({street, shape}) => street && shape?.getBounds().intersects(map.getBounds()))) {
    const [points, width] = [onScreen(task), textWidth(task.street, '12px')];
    for (const fraction of [0.5, 0.3, 0.7, 0.1, 0.9]) {
      const {point, angle, length} = along(points, fraction);
      const upright = Math.atan(Math.tan(angle));
      if (length < 0.7 * width || !space.claim(point.x, point.y, width, 24, upright)) continue;
      const style = `transform:translate(-50%,-50%) rotate(${upright}rad) translateY(-10px)`;
      labels.addLayer(mark(map.containerPointToLatLng(point), 'street', 0, element('span', {style}, task.street)));
      break;
    }
  }
}

function offerPosition(map, bounds) {
  const [toggle, trouble] = [byId('locate'), byId('position-trouble')];
  const here = L.layerGroup().addTo(map);
  let isFirst;
  const follow = isOn => {
    toggle.setAttribute('aria-pressed', isOn);
    here.clearLayers();
    isFirst = true;
    if (isOn) map.locate({watch: true, enableHighAccuracy: true, timeout: 60_000});
    else map.stopLocate();
  };
  toggle.hidden = false;
  toggle.addEventListener('click', () => {
    trouble.textContent = '';
    follow(toggle.getAttribute('aria-pressed') !== 'true');
  });
  map.on('locationfound', ({latlng, accuracy}) => {
    const style = {interactive: false, fillColor: '#1a66d2'};
    trouble.textContent = '';
    here.clearLayers()
      .addLayer(L.circle(latlng, {...style, radius: accuracy, stroke: false, fillOpacity: 0.12}))
      .addLayer(L.marker(latlng, {icon: L.divIcon({className: 'here', iconSize: [18, 18]}), interactive: false, keyboard: false}));
    if (isFirst && bounds.contains(latlng)) map.panTo(latlng);
    else if (isFirst) map.fitBounds(L.latLngBounds([latlng]).extend(bounds), PADDING);
    isFirst = false;
  });
  map.on('locationerror', ({code}) => {
    const isRefused = code <= 1;
    trouble.textContent = isRefused
      ? 'This browser does not give the page your position. Allow it in the settings, or open the GPX file in a map app.'
      : 'Your position is not known yet.';
    if (isRefused) follow(false);
  });
}

/** Draws the tasks and items, which have places. Returns {choose, repaint}; onTap gets the entry that was tapped. */
export function drawMap(tasks, onTap) {
  const map = L.map('map', {
    crs: data.geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
    renderer: L.canvas({tolerance: REACH}),
    zoomControl: false,
    zoomSnap: 0.25,
    minZoom: data.geographic ? 2 : -30,
    maxZoom: data.geographic ? 20 : 30,
  });
  map.attributionControl.setPrefix(false);
  L.control.zoom({position: 'bottomright'}).addTo(map);
  const bounds = L.latLngBounds(tasks.flatMap(task => task.places));
  const showAll = () => map.fitBounds(bounds, PADDING);
  showAll();
  const closeUp = data.geographic ? 18 : map.getZoom() + 3;
  const items = tasks.flatMap(task => task.items);
  const drawn = tasks.filter(task => task.places.length);
  for (const task of [...drawn.filter(({serves}) => !serves), ...drawn.filter(({serves}) => serves)]) {
    task.shape = L.polyline(task.places, {dashArray: task.serves ? null : '2 6'}).addTo(map).on('click', () => onTap(task));
  }
  const halo = L.featureGroup().addTo(map);
  for (const item of items) item.shape = L.circleMarker(item.places[0]).addTo(map).on('click', () => onTap(item));
  const labels = L.layerGroup().addTo(map);
  let chosen;

  function repaint() {
    const radius = Math.min(6, Math.max(2.5, 6 + 1.5 * (map.getZoom() - closeUp + 1)));
    for (const {shape, box, serves} of drawn) shape.setStyle({color: box.checked ? DONE : serves ? data.colour : TRAVEL, weight: serves ? 4 : 2.5});
    for (const {shape, box} of items) shape.setStyle({radius, weight: 1, color: '#fff', fillColor: box.checked ? DONE : '#1b2229', fillOpacity: 1});
  }

  /** Makes an entry stand out. The map moves to it unless it was tapped there. */
  function choose(entry, moves) {
    chosen = entry;
    halo.clearLayers();
    if (!entry.shape) return;
    const style = {color: '#ffd21f', weight: 14, opacity: 0.8, interactive: false};
    halo.addLayer(entry.items ? L.polyline(entry.places, style) : L.circleMarker(entry.places[0], {...style, radius: 8})).bringToBack();
    if (moves) map.fitBounds(L.latLngBounds(entry.places), {...PADDING, maxZoom: closeUp, animate: false});
    label(map, tasks, chosen, labels);
  }

  map.on('zoomend', repaint).on('moveend', () => label(map, tasks, chosen, labels));
  label(map, tasks, chosen, labels);
  byId('whole').addEventListener('click', showAll);
  if (data.geographic) offerPosition(map, bounds);
  if (data.tiles) offerBackground(map, false);
  return {choose, repaint};
}
