// Saves the plan as the GeoJSON that `cake verify` and `--previous` read.
import {element} from 'dom.js';
import {LEFT_OUT, data, lines, linesWhere, streetOf} from 'plan/data.js';
import {plan} from 'plan/edits.js';
import {toDegrees} from 'plan/geometry.js';
import {measureOf, sumOver} from 'plan/measures.js';

/** Seven decimals of a degree are a centimetre, which is finer than the page's coordinates. */
const DEGREE_DIGITS = 7;

const hasPlaces = data.geographic || data.plane !== undefined;
export const savedName = `${document.title.replace(/\..*/, '').replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'plan'}-edited.geojson`;

/** The counterpart of PieceKey, which reads it. */
function pieceKey(line) {
  const id = encodeURIComponent(lines.id[line].toWellFormed());
  return `edge ${id}${lines.parts[line] ? ` [${lines.parts[line].join(' to ')}]` : ''}`;
}

function geometryOf(line) {
  if (!hasPlaces) return null;
  const coordinates = [];
  for (let at = lines.start[line]; at < lines.start[line + 1]; at += 2) {
    const [x, y] = [lines.xy[at], lines.xy[at + 1]];
    coordinates.push(data.geographic
      ? toDegrees(x, y).map(degrees => Number(degrees.toFixed(DEGREE_DIGITS)))
      : [data.plane.x + x / data.plane.scale, data.plane.y - y / data.plane.scale]);
  }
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

function featureOf(line, index, vertices) {
  const owner = plan.owner[line];
  const agent = data.agents[owner];
  const properties = {
    agent: agent?.name ?? data.nobody,
    street: streetOf(line),
    value: agent && !measureOf(owner).exponent ? sumOver([line], measureOf(owner)) : undefined,
    edge: lines.id[line],
    ...vertices,
    piece: pieceKey(line),
    planned: data.agents[lines.planned[line]]?.name ?? data.nobody,
    colour: agent?.colour,
    locked: plan.fixed[owner] ? 'share' : plan.locked[line] ? true : undefined,
  };
  return JSON.stringify({type: 'Feature', id: index + 1, properties, geometry: geometryOf(line)});
}

export function download() {
  const verticesOf = edgeEnds();
  const features = linesWhere(line => plan.owner[line] !== LEFT_OUT).map((line, index) => featureOf(line, index, verticesOf(line)));
  const credit = data.credit ? `"attribution":${JSON.stringify(data.credit)},` : '';
  const file = new Blob([`{"type":"FeatureCollection",${credit}"features":[\n`, features.join(',\n'), '\n]}\n'], {type: 'application/geo+json'});
  element('a', {href: URL.createObjectURL(file), download: savedName}).click();
}
