// The first step: what the fields and buttons of the form do.
import {byId, onDrop, setText} from './dom.js';
import {startFetching} from './fetching.js';
import {fieldFor, filled, jobOf} from './fields.js';
import {clearErrors, drawForm, showError} from './form.js';
import {pick, preview} from './preview.js';
import {startRun} from './run.js';
import {checkFiles, stemOf, upload} from './server.js';
import {id, setFields, store} from './store.js';

/** Choices that named the points by what they were called follow them, or are dropped with them. */
function renamingPoints(name) {
  const {pointsName, value, balance} = filled();
  const follow = column => column.split('.')[0] !== pointsName ? column : name && name + column.slice(pointsName.length);
  return {pointsName: name || null, value: follow(value), balance: follow(balance)};
}

/** Points are dropped in to be the work, and are called by the last word of their file's name. */
function takingPoints(file) {
  if (!file) return renamingPoints('');
  const word = stemOf(file).match(/\p{L}+(?=\P{L}*$)/u)?.[0].toLowerCase() ?? 'points';
  const isTaken = word === 'length' || store.network?.columns.some(({name}) => name.toLowerCase() === word);
  const name = isTaken ? `${word}_points` : word;
  return {...renamingPoints(''), pointsName: name, value: name};
}

function set(field, value, more = {}) {
  clearErrors();
  const cleared = Object.fromEntries((field.clears ?? []).map(name => [name, null]));
  const following = field.name === 'points' ? takingPoints(value) : field.name === 'pointsName' ? renamingPoints(value || 'points') : {};
  return setFields({...cleared, [field.name]: value, ...following, ...more});
}

async function add(field, files, more) {
  if (!files.length) return;
  try {
    checkFiles(files, store.home);
    setText(byId(`${field.name}-hint`), 'Copying into the project…');
    await set(field, await upload(id, files), more);
  } catch (failure) {
    showError(failure, field);
  }
  setText(byId(`${field.name}-hint`), '');
}

const onMap = (field, what) => preview.map ? pick(what) : showError({message: 'Add the streets first, and wait until the map shows them.'}, field);

async function pickYard(field) {
  const {place, vertex} = await onMap(field, 'pickPoint') ?? {};
  if (place) set(field, place.join(','), {yardPlace: place});
  else if (vertex !== undefined) set(field, String(vertex));
}

async function pickArea(field) {
  if (preview.map && !preview.map.data.geographic) return showError({message: 'These streets have no longitudes and latitudes, so no area can be ringed.'}, field);
  const ring = await onMap(field, 'pickArea');
  if (!ring) return;
  const area = {type: 'Feature', properties: {}, geometry: {type: 'Polygon', coordinates: [[...ring, ring[0]]]}};
  await add(field, [new File([JSON.stringify({type: 'FeatureCollection', features: [area]})], 'area.geojson')], {ring});
}

/** Returns the job and the fields that it came from, once the file's columns, on which some fields depend, are known. */
async function order(changes = {}) {
  clearErrors();
  preview.map?.cancelPick();
  await preview.ready;
  const form = filled({...store.project.form, ...changes});
  const lacking = [
    [!form.network, 'network', 'Add a file of streets first.'],
    [form.filter && !form.filterValues.length && !form.filterTest, 'filter', 'Say which values of this column are served, or serve all streets.'],
  ].find(([lacks]) => lacks);
  if (lacking) throw Object.assign(new Error(lacking[2]), {options: [lacking[1]]});
  return {kind: 'DIVIDED', source: '', job: jobOf(form), form: store.project.form};
}

/** The zones are judged as they stand, so they are the plan itself, and no earlier one. */
async function audit() {
  const fail = failure => showError(failure, fieldFor('previous'));
  await order({fromZones: true, addAgent: '', removeAgent: ''}).then(asked => {
    const [source] = asked.job.options.previous;
    delete asked.job.options.previous;
    return startRun('run', {...asked, kind: 'AUDITED', source}, fail);
  }).catch(fail);
}

const PICKS = {network: () => location.replace('#fetch'), within: pickArea, yard: pickYard, audit};

export function startSetup() {
  drawForm(field => ({set: value => set(field, value), add: files => add(field, files), pick: () => PICKS[field.name](field)}));
  startFetching((name, file) => set(fieldFor(name), file));
  // A file that misses its box must not make the browser leave the page for it.
  onDrop(document.documentElement, files => filled().network
    ? showError({message: 'Drop the file on the box that it is for: streets, points, area or zones.'})
    : add(fieldFor('network'), files));
  byId('form').addEventListener('submit', async event => {
    event.preventDefault();
    await order().then(asked => startRun('run', asked, showError)).catch(showError);
  });
}
