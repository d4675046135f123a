// Keeps the panel and the map's switches in step with the plan and with what is shown.
import {onDisplay, show, shown} from 'display.js';
import {byId, element} from 'dom.js';
import {keyEntries} from 'map/key.js';
import {beforeAndAfter, movedSentence, transferList, transfers} from 'panel/changes.js';
import {showCrew} from 'panel/crew.js';
import {editedVerdict} from 'panel/edited-verdict.js';
import {envyMatrix} from 'panel/matrix.js';
import {meetingList} from 'panel/meeting-list.js';
import {showProblems} from 'panel/problems.js';
import {showMatches, startSearch} from 'panel/search.js';
import {shareList} from 'panel/shares.js';
import {startStepper} from 'panel/stepper.js';
import {units} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {isEdited} from 'plan/edits.js';
import {hasLengths} from 'plan/measures.js';

const shares = shareList();

/** Shows what is quick enough to follow every frame of an edit. */
export function showFigures() {
  document.body.classList.toggle('edited', isEdited());
  byId('edited').replaceChildren(isEdited() ? editedVerdict() : '');
  shares.update();
}

function showFolded() {
  byId('compared-list').replaceChildren(byId('compared').open ? beforeAndAfter() : '');
  byId('meeting-list').replaceChildren(byId('meeting-points').open ? meetingList(shown.focus) : '');
  byId('matrix').replaceChildren(byId('envy').open ? envyMatrix() : '');
}

export function showLists() {
  const hasChanges = data.hasPrevious || transfers().length > 0;
  byId('changes').hidden = byId('periods').hidden = !hasChanges;
  if (!hasChanges && shown.period !== 'now') show({period: 'now'});
  if (hasChanges) {
    byId('moved').textContent = movedSentence();
    byId('transfers').replaceChildren(transferList());
  }
  for (const showPart of [showFolded, showProblems, showMatches, showCrew]) showPart();
  byId('key').replaceChildren(...keyEntries(shown));
}

function showChoices(changes) {
  document.body.classList.toggle('isolating', shown.focus !== EVERYONE);
  document.body.classList.toggle('editing', shown.editing);
  const chosen = shown.editing ? shown.receiver : shown.focus;
  for (const row of document.querySelectorAll('#shares button')) {
    const isChosen = Number(row.dataset.agent) === chosen;
    row.setAttribute('aria-pressed', isChosen);
    if (isChosen && ('focus' in changes || 'receiver' in changes)) row.scrollIntoView({block: 'nearest'});
  }
  for (const choice of byId('periods').children) choice.setAttribute('aria-pressed', choice.value === shown.period);
  for (const choice of byId('units').children) choice.setAttribute('aria-pressed', (choice.value === 'mi') === units.miles);
  for (const name of ['points', 'meetings']) byId(name).firstElementChild.checked = shown[name];
  byId('print').textContent = shown.focus === EVERYONE ? 'Print all pages' : 'Print this share';
}

/** Text that was written with lengths in it carries its wording in the other unit. */
export function switchWording(within) {
  for (const text of within.querySelectorAll('[data-other]')) [text.textContent, text.dataset.other] = [text.dataset.other, text.textContent];
}

function chooseUnits(miles) {
  if (miles === units.miles) return;
  units.miles = miles;
  switchWording(document);
  show({miles});
  showFigures();
}

export function startPanel() {
  startSearch();
  startStepper();
  byId('shares').append(shares.list);
  byId('meeting-points').hidden = byId('meetings').hidden = data.agents.length === 1;
  byId('envy').hidden = data.agents.length === 1 || Boolean(data.roads);
  byId('envy').open = !data.alike;
  byId('units').hidden = !hasLengths;
  byId('points').hidden = !data.pointSets.length;
  byId('points').append(element('span', {}, data.pointSets.map(({name}) => name).join(', ')));
  for (const name of ['points', 'meetings']) byId(name).addEventListener('change', ({target}) => show({[name]: target.checked}));
  for (const id of ['meeting-points', 'compared', 'envy']) byId(id).addEventListener('toggle', showFolded);
  for (const choice of byId('periods').children) choice.addEventListener('click', () => show({period: choice.value}));
  for (const choice of byId('units').children) choice.addEventListener('click', () => chooseUnits(choice.value === 'mi'));
  byId('everyone').addEventListener('click', () => show({focus: EVERYONE}));
  onDisplay(changes => {
    showChoices(changes);
    if (['focus', 'editing', 'miles'].some(member => member in changes)) showLists();
    else byId('key').replaceChildren(...keyEntries(shown));
    // On a phone her list takes the place of the shares.
    if ('focus' in changes && !byId('shares').offsetHeight) byId('shares').parentElement.scrollTop = 0;
    if ('period' in changes && data.roads) showCrew();
  });
  showChoices({});
  showLists();
}
