// Reads the streets whenever the fields that say how have changed, and shows them on the report's map.
import {byId, counted, cover, element, loadReport, rebuild, setText} from './dom.js';
import {FIELDS, fieldFor, filled, jobOf, worded} from './fields.js';
import {showError} from './form.js';
import {ask} from './server.js';
import {announce, path, store} from './store.js';

/** `map` is the embedded report, once it is there. `key` says what it shows or is about to. */
export const preview = {map: undefined, key: undefined, ready: Promise.resolve()};
let outlined;
let picks = 0;

const HINTS = {
  pickPoint: 'Click the yard, or move there with the arrows and press Enter.',
  pickArea: 'Drag a ring, or click its corners and end on the first. By keyboard: arrows, Enter for a corner, Enter twice to end.',
};
const READ = FIELDS.filter(({reads}) => reads);

async function show(key, address, doing, first = async () => {}) {
  const isCurrent = () => preview.key === key;
  preview.map?.cancelPick();
  Object.assign(preview, {key, map: undefined});
  cover(byId('no-map'), doing, true);
  await first(isCurrent);
  if (!isCurrent()) return;
  const map = await loadReport(byId('network-map'), address);
  if (!isCurrent()) return;
  preview.map = map;
  outlined = undefined;
  cover(byId('no-map'));
  announce();
}

/** Lends the map and the keyboard to 'pickPoint' or 'pickArea', and resolves to what was picked, or null. */
export async function pick(what) {
  const button = document.activeElement;
  const turn = ++picks;
  byId('picking').hidden = false;
  byId('picking-hint').textContent = HINTS[what];
  byId('stop-picking').onclick = preview.map.cancelPick;
  const picked = await preview.map[what]();
  if (turn !== picks) return null;
  byId('picking').hidden = true;
  button.focus();
  return picked;
}

export function showWorld() {
  byId('notes').hidden = true;
  return show('world', '/api/world.html#world', 'Loading the map…');
}

function read(job, key) {
  const query = `?job=${encodeURIComponent(key)}`;
  let summarised;
  preview.ready = new Promise(resolve => summarised = resolve);
  show(key, `/api/${path}/network.html${query}#network`, 'Reading the streets…', async isCurrent => {
    const network = await ask('GET', `${path}/network${query}`).finally(summarised);
    if (!isCurrent()) return;
    store.network = network;
    announce();
  }).catch(failure => {
    if (preview.key !== key) return;
    const points = filled().points;
    const isOfPoints = points && failure.message.includes(points.replace(/^files\//, ''));
    if (store.network?.file !== job.network) store.network = undefined;
    cover(byId('no-map'), 'This cannot be read yet. The message beside the settings says why.');
    announce();
    showError(isOfPoints ? {message: failure.message} : failure, fieldFor(isOfPoints ? 'points' : 'network'));
  });
}

/** A file that cannot be read offers no columns; the planner says why once it is used. */
function readColumns(file) {
  if (!file || file in store.columns) return;
  store.columns[file] = [];
  ask('GET', `${path}/columns?file=${encodeURIComponent(file)}`).then(columns => {
    store.columns[file] = columns;
    announce();
  }, () => {});
}

function showNotes() {
  const notes = store.network?.notes ?? [];
  byId('notes').hidden = !notes.length;
  setText(byId('notes-count'), `${counted(notes.length, 'note')} on how the files were read`);
  rebuild(byId('network-notes'), notes, () => notes.map(note => element('li', {}, worded(note))));
}

export function updatePreview() {
  showNotes();
  const form = filled();
  const job = jobOf(form, READ);
  const key = JSON.stringify(job);
  if (key !== preview.key && form.network) {
    read(job, key);
  } else if (!form.network) {
    preview.key = undefined;
    cover(byId('no-map'), 'Drop a file of streets here, and it appears at once.');
  }
  [form.points, form.previous].forEach(readColumns);
  const marks = {area: form.ring ?? undefined, points: form.kind === 'routes' && form.yardPlace ? [form.yardPlace] : []};
  if (preview.map && outlined !== JSON.stringify(marks)) preview.map.outline(marks);
  outlined = JSON.stringify(marks);
}
