// What a page that frames the report may use, as `graphcake` on the frame's window. The address's hash sets the mode:
//   #app      the whole report, but saving is left to the host
//   #network  the map alone, without the plan
//   #world    the background map alone
// Places are [longitude, latitude].
import {show, shown} from 'display.js';
import {byId} from 'dom.js';
import {choose} from 'editor/editor.js';
import {useTool} from 'editor/input.js';
import {planText} from 'editor/save.js';
import {map} from 'map/map.js';
import {INK} from 'map/strokes.js';
import {switchWording} from 'panel/panel.js';
import {units} from 'plan/amounts.js';
import {data, lines} from 'plan/data.js';
import {markVerified, onStep, plan} from 'plan/edits.js';
import {toDegrees} from 'plan/geometry.js';
import {nodeOf, placeOfEnd} from 'plan/nodes.js';

/** A dragged ring keeps its shape to within so many pixels. */
const RING_SLACK = 1.5;

const outlines = L.layerGroup();
let cancelPick = () => {};

/** Lends the map's input to a tool until it calls back with an answer. Escape answers null. */
function picked(toolFor) {
  cancelPick();
  return new Promise(resolve => {
    const answer = value => {
      cancelPick = () => {};
      useTool(null);
      choose();
      resolve(value);
    };
    cancelPick = () => answer(null);
    useTool({...toolFor(answer), escape: cancelPick});
    map.getContainer().focus({preventScroll: true});
  });
}

/** Returns the id of the vertex nearest to a point, where the page has ids. */
function vertexNear(point) {
  let [nearest, least] = [undefined, Infinity];
  for (let end = 0; end < 2 * lines.count; end++) {
    const [id, distance] = [data.nodes.ids[nodeOf(end)], point.distanceTo(placeOfEnd(end))];
    if (id !== undefined && distance < least) [nearest, least] = [id, distance];
  }
  return nearest;
}

const degreesOf = ({x, y}) => toDegrees(x, y).map(degrees => Number(degrees.toFixed(6)));

/** Replaces the page's verdict and routes by those of a report on the edited plan. The history of edits stays. */
function showVerified(html) {
  const page = new DOMParser().parseFromString(html, 'text/html');
  const fresh = JSON.parse(page.getElementById('data').textContent);
  for (const id of ['verdict', 'notes']) {
    byId(id).className = page.getElementById(id).className;
    byId(id).replaceChildren(...page.getElementById(id).childNodes);
    if (fresh.miles !== units.miles) switchWording(byId(id));
  }
  const freshIndex = data.agents.map(({name}) => fresh.agents.findIndex(agent => agent.name === name));
  for (const [agent, at] of freshIndex.entries()) data.agents[agent].pieces = fresh.agents[at]?.pieces ?? 0;
  const isSameOrder = freshIndex.every((at, agent) => at === agent);
  Object.assign(data, {isValid: fresh.isValid, ratios: fresh.ratios, faults: fresh.faults, matrix: isSameOrder ? fresh.matrix : [],
    routes: fresh.routes && freshIndex.map(at => fresh.routes[at])});
  // The reader may have edited further in the meantime, so the owners are taken from the report.
  const keyOf = ({id, parts}, line) => `${id[line]} ${parts[line]}`;
  const owners = new Map(fresh.lines.owner.map((owner, line) => [keyOf(fresh.lines, line), owner < 0 ? owner : freshIndex.indexOf(owner)]));
  markVerified(plan.owner.map((owner, line) => owners.get(keyOf(lines, line)) ?? owner));
  show({period: shown.period});
}

export const host = {
  map,
  data,
  /** The listener is called once for each finished edit, lock, undo and redo. */
  onEdit: onStep,
  /** Returns the GeoJSON that Save would write, without its geometry. */
  editedPlan: () => planText(true),
  showVerified,
  showChanges: () => !byId('periods').hidden && show({period: 'changes'}),
  /** Promises {place, vertex} for the reader's next click. The place is null off the globe, where the vertex's id stands in. */
  pickPoint: () => picked(answer => ({click: point => answer({place: data.geographic ? degreesOf(point) : null, vertex: vertexNear(point)})})),
  /** Promises the corners of a ring that the reader drags, or clicks one by one. */
  pickArea: () => picked(answer => ({
    ring: points => answer(points.length < 3 ? null : L.LineUtil.simplify(points, RING_SLACK * map.getZoomScale(map.getMaxZoom())).map(degreesOf)),
  })),
  cancelPick: () => cancelPick(),
  /** Draws a ring and some places, instead of the last ones. */
  outline({area, points = []}) {
    const style = {color: INK, weight: 2, interactive: false};
    outlines.clearLayers().addTo(map);
    if (area) L.polygon(area.map(place => place.toReversed()), {...style, dashArray: '6 5', fillOpacity: 0.05}).addTo(outlines);
    for (const place of points) L.circleMarker(place.toReversed(), {...style, radius: 8, weight: 4, fillColor: '#fff', fillOpacity: 1}).addTo(outlines);
  },
};
