// Puts a project's page together. The address says which step is shown: #setup, #fetch, #plan or #plan/NUMBER.
import {byId} from './dom.js';
import {startDownloads} from './downloads.js';
import {showFetching} from './fetching.js';
import {showError} from './form.js';
import {startHistory} from './history.js';
import {showPlan, shown, startPlan} from './plan.js';
import {updatePreview} from './preview.js';
import {followRuns} from './run.js';
import {startSetup} from './setup.js';
import {announce, change, hasUnsaved, onChange, refresh, store} from './store.js';

function showStep() {
  const {title, plans} = store.project;
  const latest = plans.at(-1)?.id;
  const [step, number] = location.hash.slice(1).split('/');
  const isPlan = latest !== undefined && (step === 'plan' || !step);
  const isFetching = step === 'fetch' && Boolean(store.home.overpass);
  document.title = `${title} – GraphCake`;
  if (document.activeElement !== byId('title')) byId('title').value = title;
  if (latest) byId('to-plan').href = `#plan/${shown.id ?? latest}`;
  else byId('to-plan').removeAttribute('href');
  byId('to-plan').setAttribute('aria-current', isPlan);
  byId('to-setup').setAttribute('aria-current', !isPlan);
  const isArriving = isPlan && !byId('setup').hidden;
  byId('plan').hidden = !isPlan;
  byId('setup').hidden = isPlan;
  byId('fetch').hidden = !isFetching;
  if (isArriving) byId('open-history').focus();
  if (isPlan) {
    // The address names the plan, so that a reload keeps it and another tab's plans do not replace it.
    const isBeingEdited = Number(number) === shown.id && (shown.pending || shown.isUnsaved);
    const id = isBeingEdited || plans.some(plan => plan.id === Number(number)) ? Number(number) : latest;
    if (id !== Number(number)) history.replaceState(null, '', `#plan/${id}`);
    showPlan(id);
  } else {
    if (!step) history.replaceState(null, '', '#setup');
    (isFetching ? showFetching : updatePreview)();
  }
}

startSetup();
startPlan();
startHistory(() => shown.id);
startDownloads();
onChange(showStep);
followRuns(failure => {
  location.assign('#setup');
  announce();
  showError(failure);
});
byId('title').addEventListener('change', ({target}) => target.value.trim() && change({title: target.value.trim()}));
window.addEventListener('hashchange', () => store.project && announce());
window.addEventListener('beforeunload', event => {
  // Leaving a field saves what was being typed in it.
  document.activeElement?.blur();
  if (hasUnsaved() || shown.isUnsaved) event.preventDefault();
});
refresh();
