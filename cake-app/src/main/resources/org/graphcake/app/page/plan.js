// The second step: shows a plan in the report's own page, and has each edit saved and judged by the server.
import {byId, cover, loadReport, setText} from './dom.js';
import {worded} from './fields.js';
import {nameOf} from './history.js';
import {startRun} from './run.js';
import {ask, request} from './server.js';
import {announce, path, refresh, store} from './store.js';

/**
 * `opened` is the plan that the frame was loaded with, `origin` the one that it came from, and `id` the opened plan or
 * this tab's latest edit of it. `pending` counts the edits that are not judged yet.
 */
export const shown = {opened: undefined, origin: undefined, id: undefined, report: undefined, pending: 0, isUnsaved: false, trouble: ''};
export const shownPlan = () => store.project.plans.find(({id}) => id === shown.id);
let saving = Promise.resolve();
let judging = Promise.resolve();
let wasDown = false;
let isEvening = false;

const NOT_FOUND = 404;
const planPath = id => `${path}/plans/${id}`;

function fail({message}) {
  shown.trouble = worded(message);
  announce();
}

/** The frame's edits are all made on the opened plan, so each one takes the place of the one before. */
async function save(report) {
  if (report !== shown.report || !shown.isUnsaved) return;
  const {opened, origin, id} = shown;
  shown.isUnsaved = false;
  const text = new Blob([report.editedPlan()]);
  const saveOn = parent => ask('POST', `${planPath(parent)}/edits?replaces=${id === opened ? 0 : id}`, text);
  // Another tab may just have replaced the edit that this one opened. The plan that both came from is still there.
  const edit = await saveOn(opened).catch(failure => failure.status === NOT_FOUND ? saveOn(origin) : Promise.reject(failure)).catch(failure => {
    shown.isUnsaved = true;
    throw failure;
  });
  if (report !== shown.report) return;
  shown.id = edit;
  history.replaceState(null, '', location.hash.startsWith('#plan') ? `#plan/${edit}` : location.hash);
  await refresh();
}

async function judge(report) {
  const {id} = shown;
  const isLatest = () => report === shown.report && shown.pending === 1;
  if (!isLatest()) return;
  try {
    await ask('POST', `${planPath(id)}/check`);
    const page = await (await request('GET', `${planPath(id)}/report.html`)).text();
    if (isLatest()) report.showVerified(page);
  } catch (failure) {
    if (isLatest()) throw failure;
  }
}

/** Saving does not wait for judging, which can take seconds. Of edits that pile up, only the last is judged. */
function edited(report) {
  Object.assign(shown, {pending: shown.pending + 1, isUnsaved: true, trouble: ''});
  announce();
  const saved = saving.then(() => save(report));
  saving = saved.catch(() => {});
  judging = Promise.allSettled([judging, saved]).then(() => saved).then(() => judge(report)).catch(fail).then(refresh).then(() => {
    shown.pending--;
    announce();
  });
}

async function open(id) {
  Object.assign(shown, {opened: id, id, report: undefined, isUnsaved: false, trouble: ''});
  shown.origin = shownPlan()?.parent;
  cover(byId('no-report'), 'Opening the plan…', true);
  try {
    if (!shownPlan()?.verdict) await ask('POST', `${planPath(id)}/check`).then(refresh);
    if (shown.opened !== id) return;
    const report = await loadReport(byId('report'), `/api/${planPath(id)}/report.html#app`);
    if (shown.opened !== id) return;
    shown.report = report;
    report.onEdit(() => edited(report));
    if (isEvening && shownPlan()?.kind === 'EVENED') report.showChanges();
    isEvening = false;
    cover(byId('no-report'));
  } catch (failure) {
    if (shown.opened === id) cover(byId('no-report'), worded(failure.message));
  }
  announce();
}

function showToolbar() {
  const plan = shownPlan();
  const verdict = shown.pending || shown.trouble ? undefined : plan?.verdict;
  setText(byId('open-history'), plan ? nameOf(plan) : 'Plans');
  setText(byId('verdict'), shown.trouble || verdict?.headline || (shown.pending ? 'Checking your change…' : ''));
  byId('verdict').dataset.tone = shown.trouble ? 'BAD' : verdict?.tone ?? (shown.pending ? 'BUSY' : '');
  byId('advice').title = verdict?.advice.map(line => `${worded(line)}.`).join(' ') ?? '';
  setText(byId('advice'), byId('advice').title);
  byId('open-downloads').disabled = !verdict;
  byId('even-out').disabled = !plan || shown.isUnsaved;
  // An edit that could not be saved is tried again once the server answers.
  const isBack = wasDown && !store.trouble;
  wasDown = Boolean(store.trouble);
  if (isBack && shown.isUnsaved) edited(shown.report);
}

export function showPlan(id) {
  if (id !== shown.id) open(id);
  showToolbar();
}

export function startPlan() {
  byId('even-out').addEventListener('click', async () => {
    await saving;
    shown.trouble = '';
    isEvening = true;
    await startRun(`plans/${shown.id}/even-out`, undefined, fail).catch(fail);
  });
}
