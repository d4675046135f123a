// Saves the plan as the GeoJSON that `cake verify` and `--previous` read.
import {button, byId, element} from 'dom.js';
import {LEFT_OUT, UNSERVED, data, flags, lines, linesWhere, streetOf} from 'plan/data.js';
import {isLocked, linesOf, markSaved, plan} from 'plan/edits.js';
import {pointsOf, toDegrees} from 'plan/geometry.js';
import {measureOf, sumOver} from 'plan/measures.js';
import {routeOf} from 'plan/routes.js';

/** Seven decimals of a degree are a centimetre, which is finer than the page's coordinates. */
const DEGREE_DIGITS = 7;

const hasPlaces = data.geographic || data.corner !== undefined;
const stem = document.title.replace(/(\.[a-z][a-z0-9]*)+$/i, '').replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'plan';
const savedName = `${stem}-edited.geojson`;
const wasLocked = flags(lines.locked);

const escapedId = line => encodeURIComponent(lines.id[line].toWellFormed());

/** The counterpart of PieceKey, which reads it. */
const pieceKey = line => `edge ${escapedId(line)}${lines.parts[line] ? ` [${lines.parts[line].join(' to ')}]` : ''}`;

/** A route that no edit has outdated is saved too, so that only the changed shares are routed again. See StepKey. */
function routeFeatures({name}, agent) {
  const steps = routeOf(agent)?.passes.filter(({isFirstOfStep}) => isFirstOfStep)
    .map(({line, forward, serves}, at) => `step ${at + 1} ${serves ? 'serves' : 'travels'} ${escapedId(line)} ${forward ? 'forward' : 'back'}`);
  return steps ? {properties: {agent: name, piece: 'route', route_steps: steps.join(', ')}, geometry: null} : [];
}

function geometryOf(line) {
  if (!hasPlaces) return null;
  const coordinates = pointsOf(line).map(([x, y]) => data.geographic
    ? toDegrees(x, y).map(degrees => Number(degrees.toFixed(DEGREE_DIGITS)))
    : [data.corner[0] + x / data.scale, data.corner[1] - y / data.scale]);
  return {type: 'LineString', coordinates};
}

/** Returns a function that gives the ids of the vertices at the ends of a line's edge, which stand in for a geometry. */
function edgeEnds() {
  const ends = [new Map(), new Map()];
  for (let line = 0; line < lines.count && !hasPlaces; line++) {
    for (const side of [0, 1]) {
      const vertex = data.nodes.ids[lines.ends[2 * line + side]];
      if (vertex !== undefined) ends[side].set(lines.id[line], vertex);
    }
  }
  return line => ({from_vertex: ends[0].get(lines.id[line]), to_vertex: ends[1].get(lines.id[line])});
}

/** A lock that was lifted is written as false, since the input or the options may still hold it. */
function lockOf(line) {
  if (isLocked(line)) return plan.fixed[plan.owner[line]] ? 'share' : true;
  return wasLocked[line] || data.agents[lines.planned[line]]?.isFixed ? false : undefined;
}

function featureOf(line, vertices, isBare) {
  const owner = plan.owner[line];
  const agent = data.agents[owner];
  const properties = {
    agent: agent?.name ?? data.nobody,
    ...!isBare && {
      street: streetOf(line),
      value: agent && !measureOf(owner).exponent ? sumOver([line], measureOf(owner)) : undefined,
      edge: lines.id[line],
    },
    ...vertices,
    piece: pieceKey(line),
    planned: data.agents[lines.planned[line]]?.name ?? data.nobody,
    colour: agent?.colour,
    locked: lockOf(line),
  };
  return {properties, geometry: isBare ? null : geometryOf(line)};
}

const emptyHanded = () => data.agents.filter((_, agent) => !linesOf(agent).length);

/**
 * An agent who holds nothing has a feature without a line, which keeps her in the plan. A bare text leaves out what only
 * a GIS or a changed network needs, and so is quick to write.
 */
export function planText(isBare = false) {
  const verticesOf = edgeEnds();
  const features = [
    ...linesWhere(line => ![LEFT_OUT, UNSERVED].includes(plan.owner[line])).map(line => featureOf(line, verticesOf(line), isBare)),
    ...emptyHanded().map(({name, colour}) => ({properties: {agent: name, piece: 'none', colour}, geometry: null})),
    ...data.agents.flatMap(routeFeatures),
  ].map((feature, at) => JSON.stringify({type: 'Feature', id: at + 1, ...feature}));
  const credit = data.credit ? `"attribution":${JSON.stringify(data.credit)},` : '';
  return `{"type":"FeatureCollection",${credit}"features":[\n${features.join(',\n')}\n]}\n`;
}

function commandBlock(purpose, command) {
  const code = element('code', {}, command);
  const copy = () => {
    getSelection().selectAllChildren(code);
    navigator.clipboard?.writeText(command).catch(() => {});
  };
  return element('div', {class: 'command'}, element('p', {}, purpose), code, button({}, copy, 'Copy'));
}

/** Says what to do with the saved file. A report that a program made knows no command, and names only the verbs. */
function nextSteps() {
  if (!data.arguments) return element('p', {}, 'Check it with cake verify, or go on from it with cake divide --previous, with the options that made this plan.');
  return [
    element('p', {}, 'Move it to the folder where this plan was made, and run one of these there.'),
    commandBlock(data.roads ? 'To route the shares as they stand:' : 'To check it as it stands:', `cake ${data.roads ? 'route' : 'verify'} ${data.arguments} ${savedName} -o ${stem}-checked.html`),
    commandBlock('To even it out, and keep the locks:', `cake divide ${data.arguments} --previous ${savedName} -o ${stem}-evened.html`),
  ];
}

export function save() {
  element('a', {href: URL.createObjectURL(new Blob([planText()], {type: 'application/geo+json'})), download: savedName}).click();
  markSaved();
  byId('saved').replaceChildren(element('div', {},
    element('h2', {}, `Saved as ${savedName}`),
    emptyHanded().map(({title}) => element('p', {class: 'warning'}, `${title} holds nothing. She stays in the plan, and evening it out gives her streets.`)),
    nextSteps(),
    element('form', {method: 'dialog'}, element('button', {autofocus: ''}, 'Close'))));
  byId('saved').showModal();
}
