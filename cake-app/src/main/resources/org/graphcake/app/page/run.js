// Follows the project's run, whichever tab started it.
import {byId, setText} from './dom.js';
import {ask} from './server.js';
import {onChange, path, refresh, store} from './store.js';

/** The number of the run that this tab shows, and what to do if it fails. */
const watched = {number: undefined, onFailure: undefined};

export async function startRun(address, order, onFailure) {
  const number = await ask('POST', `${path}/${address}`, order);
  await refresh();
  Object.assign(watched, {number, onFailure});
  await refresh();
}

function showProgress({stage, fraction, seconds, isFinishing}) {
  if (!byId('run').open) byId('run').showModal();
  setText(byId('run-stage'), isFinishing ? 'Finishing' : stage);
  setText(byId('run-time'), `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`);
  byId('finish').disabled = isFinishing;
  if (fraction > 0) byId('run-progress').value = fraction;
  else byId('run-progress').removeAttribute('value');
}

/** Calls onFailure for a run that another tab started, or this one before a reload. */
export function followRuns(onFailure) {
  const tell = (method, address) => () => ask(method, `${path}/${address}`).then(refresh, refresh);
  byId('finish').addEventListener('click', tell('POST', 'run/finish'));
  byId('cancel').addEventListener('click', tell('DELETE', 'run'));
  byId('run').addEventListener('cancel', tell('DELETE', 'run'));
  onChange(() => {
    const {run} = store.project;
    if (run?.isRunning && !store.trouble) {
      if (watched.number !== run.number) Object.assign(watched, {number: run.number, onFailure});
      return showProgress(run);
    }
    byId('run').close();
    if (!run || run.isRunning || run.number !== watched.number) return;
    watched.number = undefined;
    if (run.failure) watched.onFailure(run.failure);
    else if (run.plan) location.assign(`#plan/${run.plan}`);
  });
}
