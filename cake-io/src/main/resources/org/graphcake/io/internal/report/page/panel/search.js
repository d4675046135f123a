// Finding a street by its name, or where streets have none, an edge by its id.
import {byId, element, nameTag} from 'dom.js';
import {placeList} from 'panel/place-list.js';
import {UNOWNED, UNSERVED, groupedBy, hasNames, holders, isLink, labelOf, linesWhere, streetOf} from 'plan/data.js';
import {plan} from 'plan/edits.js';
import {sizeText, sizedGroups} from 'plan/measures.js';

const MOST_NAMES = 200;
const NOBODY = {[UNOWNED]: 'nobody', [UNSERVED]: 'not served'};

const folded = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
let index;

/** Every word must occur in the name. Names that start with the text come first, and then the shorter. */
function matches(text) {
  index ??= [...groupedBy(linesWhere(line => !isLink(line) && (!hasNames || streetOf(line) !== undefined)), labelOf)].map(([name, held]) => ({key: folded(name), held}));
  const words = text.split(/\s+/);
  return index.filter(({key}) => words.every(word => key.includes(word)))
    .sort((a, b) => Number(b.key.startsWith(text)) - Number(a.key.startsWith(text)) || a.key.length - b.key.length || a.key.localeCompare(b.key));
}

function cellsOf({held: [line], size}) {
  const owner = plan.owner[line];
  return [element('span', {}, labelOf(line)), owner >= 0 ? nameTag(holders[owner]) : element('span', {class: 'quiet'}, NOBODY[owner] ?? 'unassigned'),
    element('span', {class: 'figure quiet'}, size > 0 && sizeText(size))];
}

/** A street has a row for each agent who holds some of it. */
export function showMatches() {
  const text = folded(byId('search').value).trim();
  const found = text ? matches(text).slice(0, MOST_NAMES).flatMap(({held}) => sizedGroups(held, line => plan.owner[line])) : [];
  byId('matches').replaceChildren(found.length ? placeList('matches', found, cellsOf) : text && element('p', {class: 'quiet'}, 'Nothing has that name.'));
}

export function startSearch() {
  const search = byId('search');
  search.placeholder = search.ariaLabel = hasNames ? 'Find a street' : 'Find an edge';
  search.addEventListener('input', showMatches);
  search.addEventListener('keydown', ({key}) => key === 'Enter' && byId('matches').querySelector('button')?.click());
}
