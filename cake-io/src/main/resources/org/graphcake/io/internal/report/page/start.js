// Puts the page together, and keeps it in step with the plan and the display.
import {onDisplay, show, shown} from 'display.js';
import {byId, element} from 'dom.js';
import {startEditor} from 'editor/editor.js';
import {keyEntries} from 'map/key.js';
import {map, repaint, startMap} from 'map/map.js';
import {beforeAndAfter, movedSentence, transferList} from 'panel/changes.js';
import {editedVerdict} from 'panel/edited-verdict.js';
import {envyMatrix} from 'panel/matrix.js';
import {meetingList} from 'panel/meeting-list.js';
import {shareList} from 'panel/shares.js';
import {units} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {isEdited, onEdit} from 'plan/edits.js';
import {hasLengths} from 'plan/measures.js';
import {sheets} from 'sheets/sheets.js';

/** The lists that are not needed at once wait until the edits pause for so many milliseconds. */
const PAUSE = 150;

const shares = shareList();
const pending = {lines: [], frame: 0, timer: 0};

function showFigures() {
  document.body.classList.toggle('edited', isEdited());
  byId('edited').replaceChildren(isEdited() ? editedVerdict() : '');
  shares.update();
}

function showLists() {
  const hasChanges = data.hasPrevious || isEdited();
  byId('changes').hidden = byId('periods').hidden = !hasChanges;
  if (!hasChanges && shown.period !== 'now') show({period: 'now'});
  if (hasChanges) {
    byId('moved').textContent = movedSentence();
    byId('transfers').replaceChildren(transferList());
    byId('compared-list').replaceChildren(byId('compared').open ? beforeAndAfter() : '');
  }
  byId('meeting-list').replaceChildren(byId('meeting-points').open ? meetingList(shown.focus) : '');
  byId('key').replaceChildren(...keyEntries(shown));
}

function showChoices(changes) {
  const chosen = shown.editing ? shown.receiver : shown.focus;
  for (const row of document.querySelectorAll('#shares button')) {
    const isChosen = Number(row.dataset.agent) === chosen;
    row.setAttribute('aria-pressed', isChosen);
    if (isChosen && ('focus' in changes || 'receiver' in changes)) row.scrollIntoView({block: 'nearest'});
  }
  for (const choice of byId('periods').children) choice.setAttribute('aria-pressed', choice.value === shown.period);
  for (const choice of byId('units').children) choice.setAttribute('aria-pressed', (choice.value === 'mi') === units.miles);
  for (const name of ['points', 'meetings']) byId(name).firstElementChild.checked = shown[name];
  document.body.classList.toggle('isolating', shown.focus !== EVERYONE);
  document.body.classList.toggle('editing', shown.editing);
  byId('print').textContent = shown.focus === EVERYONE ? 'Print all pages' : 'Print this share';
}

/** Text that was written with lengths in it carries its wording in the other unit. */
function chooseUnits(miles) {
  if (miles === units.miles) return;
  units.miles = miles;
  for (const text of document.querySelectorAll('[data-other]')) [text.textContent, text.dataset.other] = [text.dataset.other, text.textContent];
  show({miles});
  showFigures();
  showLists();
}

onEdit(touched => {
  pending.lines = pending.lines.concat(touched);
  pending.frame ||= requestAnimationFrame(() => {
    pending.frame = 0;
    repaint(pending.lines.splice(0));
    showFigures();
  });
  clearTimeout(pending.timer);
  pending.timer = setTimeout(showLists, PAUSE);
});
onDisplay(changes => {
  showChoices(changes);
  byId('key').replaceChildren(...keyEntries(shown));
  if ('focus' in changes || 'editing' in changes) showLists();
});

startMap();
startEditor();
byId('shares').append(shares.list);
byId('envy').hidden = byId('meeting-points').hidden = byId('meetings').hidden = data.agents.length === 1;
byId('envy').open = !data.alike;
byId('envy').addEventListener('toggle', () => byId('matrix').hasChildNodes() || byId('matrix').append(envyMatrix()));
byId('units').hidden = !hasLengths;
byId('points').hidden = !data.pointSets.length;
byId('points').append(element('span', {}, data.pointSets.map(({name}) => name).join(', ')));
for (const name of ['points', 'meetings']) byId(name).addEventListener('change', ({target}) => show({[name]: target.checked}));
for (const id of ['meeting-points', 'compared']) byId(id).addEventListener('toggle', showLists);
for (const choice of byId('periods').children) choice.addEventListener('click', () => show({period: choice.value}));
for (const choice of byId('units').children) choice.addEventListener('click', () => chooseUnits(choice.value === 'mi'));
byId('everyone').addEventListener('click', () => show({focus: EVERYONE}));
byId('print').addEventListener('click', () => window.print());
document.addEventListener('keydown', ({key}) => key === 'Escape' && shown.focus !== EVERYONE && show({focus: EVERYONE}));
window.addEventListener('beforeprint', () => byId('sheets').replaceChildren(element('div', {}, sheets(shown.focus))));
window.addEventListener('afterprint', () => byId('sheets').replaceChildren());
showChoices({});
showLists();

// For scripts that drive the page.
window.graphcake = {map, data};
