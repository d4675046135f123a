// The project as the server has it, with this tab's changes laid over it until they are saved.
import {byId, setText} from './dom.js';
import {ask, projectPath} from './server.js';

/** How often to look for another tab's changes, and for a run's progress, in milliseconds. */
const [IDLE_POLL, RUN_POLL] = [2000, 300];

export const id = new URLSearchParams(location.search).get('id') ?? '';
export const path = projectPath(id);

/** `home` is what the server offers, `network` what the streets' file holds, and `columns` those of the other files. */
export const store = {home: undefined, project: undefined, network: undefined, columns: {}, trouble: ''};

const listeners = [];
const unsaved = [];
let queue = Promise.resolve();
let timer;

export const onChange = listener => listeners.push(listener);
export const announce = () => listeners.forEach(listener => listener());
export const hasUnsaved = () => unsaved.length > 0;

function apply({title, form = {}}) {
  store.project.title = title ?? store.project.title;
  Object.assign(store.project.form, form);
}

async function exchange() {
  clearTimeout(timer);
  let trouble = '';
  try {
    for (; unsaved.length; unsaved.shift()) await ask('PATCH', path, unsaved[0]);
    store.home ??= await ask('GET', 'home');
    store.project = await ask('GET', path);
    unsaved.forEach(apply);
  } catch ({message}) {
    trouble = message;
  }
  store.trouble = trouble;
  setText(byId('trouble'), trouble);
  setText(byId('saved'), !hasUnsaved() ? 'Saved' : trouble ? 'Not saved' : 'Saving…');
  timer = setTimeout(refresh, store.project?.run?.isRunning ? RUN_POLL : IDLE_POLL);
  if (store.project) announce();
}

/** Saves and fetches. One exchange follows another, so that an old answer never replaces a newer one. */
export const refresh = () => queue = queue.then(exchange, exchange);

/** Changes the title or some fields, at once here and soon on disk. A null empties a field. */
export function change(changes) {
  unsaved.push(changes);
  apply(changes);
  announce();
  return refresh();
}

export const setFields = form => change({form});
