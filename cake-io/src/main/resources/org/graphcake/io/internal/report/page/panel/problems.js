// What no share covers, and what has come loose from one: each kind with its total, and every street of it by name.
import {shown} from 'display.js';
import {button, byId, element, nameTag} from 'dom.js';
import {zoomTo} from 'map/map.js';
import {showsStrays} from 'map/strokes.js';
import {placeList} from 'panel/place-list.js';
import {counted, plain} from 'plan/amounts.js';
import {CONTESTED, LEFT_OUT, UNOWNED, data, hasNames, labelOf, lines, streetOf} from 'plan/data.js';
import {linesOf, plan} from 'plan/edits.js';
import {boxAroundPlaces, pairs, widened} from 'plan/geometry.js';
import {sizeOf, sizeText, sizedGroups} from 'plan/measures.js';
import {pieces} from 'plan/pieces.js';

const opened = new Set();

const nameOf = line => hasNames ? streetOf(line) ?? 'Unnamed streets' : labelOf(line);
const withSize = (text, some) => sizeOf(some) > 0 ? `${text} (${sizeText(sizeOf(some))})` : text;
const edgesIn = some => withSize(counted(new Set(some.map(line => lines.id[line])).size, 'edge'), some);
const figure = size => element('span', {class: 'figure quiet'}, size > 0 && sizeText(size));

/** Returns the name of a piece's main street, and how many others it has. */
function pieceName(held) {
  const streets = sizedGroups(held, nameOf);
  return `${nameOf(streets[0].held[0])}${streets.length > 1 ? ` and ${plain(streets.length - 1)} more` : ''}`;
}

const byStreet = (id, held, wording, isFault) => held.length > 0
  && {id, isFault, title: wording(edgesIn(held)), rows: () => sizedGroups(held, nameOf), name: ({held: [line]}) => nameOf(line)};

/** Returns each kind of problem that the plan has, as {id, isFault, title, rows, name}. */
export function problems(display) {
  const strays = showsStrays(display) ? pieces().strays : [];
  return [
    byStreet('unowned', linesOf(UNOWNED), edges => `Nobody holds ${edges}`, true),
    byStreet('contested', linesOf(CONTESTED), edges => `Held twice: ${edges}`, true),
    strays.length > 0 && {
      id: 'strays',
      isFault: true,
      title: withSize(counted(strays.length, 'stray piece'), strays.flat()),
      rows: () => strays.map(held => ({held, size: sizeOf(held), agent: data.agents[plan.owner[held[0]]]})).sort((a, b) => b.size - a.size),
      name: ({held}) => pieceName(held),
    },
    byStreet('unservable', lines.unservable ?? [], edges => `Cannot be served legally: ${edges}`),
    byStreet('islands', linesOf(LEFT_OUT), edges => `Not connected to the rest: ${edges}`),
  ].filter(Boolean);
}

function problemSection({id, isFault, title, rows, name}) {
  const section = element('details', {id, class: isFault ? 'fault' : ''}, element('summary', {}, title));
  const fill = () => section.children.length > 1 || section.append(
    placeList('matches', rows(), row => [element('span', {}, name(row)), row.agent ? nameTag(row.agent) : element('span'), figure(row.size)]));
  section.open = opened.has(id);
  if (section.open) fill();
  section.addEventListener('toggle', () => section.open ? opened.add(id) && fill() : opened.delete(id));
  return section;
}

function leftOutPoints({name, line, leftOut}) {
  const count = leftOut.length / 2;
  return element('p', {}, `Left out of ${name}: ${plain(count)} of ${counted(count + line.length, 'point')}`,
    button({class: 'show'}, () => zoomTo(widened(boxAroundPlaces(pairs(leftOut)), data.spacing)), 'Show'));
}

export function showProblems() {
  const parts = [...problems(shown).map(problemSection), ...data.pointSets.filter(({leftOut}) => leftOut.length).map(leftOutPoints)];
  byId('problems').hidden = !parts.length;
  byId('problems').replaceChildren(...parts);
}
