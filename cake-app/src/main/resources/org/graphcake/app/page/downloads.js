// The files that a plan can be downloaded as, and the command that gives the same plan.
import {byId, element} from './dom.js';
import {worded} from './fields.js';
import {shown, shownPlan} from './plan.js';
import {ask, request} from './server.js';
import {id, path, store} from './store.js';

const DOWNLOADS = {
  REPORT: ['Report', 'The map, the figures and the sheets to print. Opens anywhere.'],
  CREW_PACKS: ['Crew packs', 'A phone page, GPX and KML for each crew.'],
  WORK_LISTS: ['Work lists', 'Each crew\'s streets, for a spreadsheet.'],
  ITEMS: ['Lists of points', 'Each door or hydrant with its crew, in the order of work.'],
  GIS: ['GIS layer', 'For QGIS or ArcGIS, and to start from next year.'],
  ROUTES: ['Routes', 'One track for each crew, for a navigator.'],
  PICTURE: ['Map picture', 'For slides and documents.'],
  PLAN: ['Exact plan', 'For cake verify and other programs.'],
};

const isWindows = () => !store.home.folder.startsWith('/');

/** Quotes a word for the Command Prompt, or else for a POSIX shell. */
function quoted(word) {
  if (/^[\w./:=,+%@-]+$/.test(word)) return word;
  return isWindows() ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll('\'', '\'\\\'\'')}'`;
}

async function download(kind, name) {
  byId('download-error').textContent = '';
  byId('download-status').textContent = `Writing ${name}…`;
  try {
    const file = await (await request('GET', `${path}/plans/${shown.id}/download?kind="${kind}"`)).blob();
    element('a', {href: URL.createObjectURL(file), download: name}).click();
    byId('download-status').textContent = `Your browser has ${name}.`;
  } catch ({message}) {
    byId('download-status').textContent = '';
    byId('download-error').textContent = worded(message);
  }
}

function card([kind, [title, use]], name) {
  return element('li', {}, element('button', {type: 'button', className: 'download', id: `download-${kind}`, onclick: () => download(kind, name)},
    element('span', {className: 'row spread'}, element('strong', {}, title), element('span', {className: 'extension'}, name.replace(/.*\./, '').toUpperCase())),
    element('span', {className: 'quiet'}, use)));
}

async function open() {
  for (const part of ['download-status', 'download-error', 'download-list', 'command', 'command-note']) byId(part).textContent = '';
  byId('downloads').showModal();
  const [files, words] = await Promise.all(['downloads', 'command'].map(part => ask('GET', `${path}/plans/${shown.id}/${part}`)));
  byId('download-list').append(...Object.entries(DOWNLOADS).filter(([kind]) => files[kind]).map(entry => card(entry, files[entry[0]])));
  byId('command').textContent = ['cake', ...words, '-o', 'plan.json', '-o', 'plan.html'].map(quoted).join(' ');
  byId('command-note').textContent = `Run it in ${store.home.folder}${isWindows() ? '\\' : '/'}${id}.`
    + (shownPlan().wasStopped ? ' You stopped this run early; the command runs to the end, so its plan may differ.' : '');
}

export function startDownloads() {
  byId('open-downloads').addEventListener('click', () => open().catch(({message}) => byId('download-error').textContent = message));
  byId('copy').addEventListener('click', () => navigator.clipboard.writeText(byId('command').textContent)
    .then(() => byId('download-status').textContent = 'The command is copied.', () => getSelection().selectAllChildren(byId('command'))));
}
