// The tools that hand streets over and lock them.
import {onDisplay, show, shown} from 'display.js';
import {byId, element} from 'dom.js';
import {download, savedName} from 'editor/save.js';
import {startBrush} from 'editor/selection.js';
import {fitBelowTools, hover, map, drawLabels} from 'map/map.js';
import {EVERYONE, data} from 'plan/data.js';
import {canRedo, canUndo, endStep, fixShare, handOver, isUnsaved, linesOf, lockLines, markSaved, onEdit, plan, redo, undo} from 'plan/edits.js';
import {runsOf} from 'plan/runs.js';

const HINTS = {
  hand: 'Click or drag over streets. Shift takes a whole run, and Alt picks the street\'s agent. Drag with the right button to move the map.',
  lock: 'Click or drag over streets to lock them to their agent; start on a locked one to unlock. Shift takes a whole run.',
  move: 'Drag to move the map.',
};
const editor = {tool: 'hand', isLocking: undefined, isSpaceDown: false};
const activeTool = () => editor.isSpaceDown || !shown.editing || shown.period === 'before' ? 'move' : editor.tool;

function say(text, isWarning = false) {
  byId('hint').textContent = text;
  byId('hint').classList.toggle('warning', isWarning);
}

function wholeRuns(some) {
  const taken = new Set(some);
  const owners = [...new Set(some.map(line => plan.owner[line]))];
  return owners.flatMap(owner => runsOf(linesOf(owner))).filter(({held}) => held.some(line => taken.has(line))).flatMap(({held}) => held);
}

function take(touched, {altKey, shiftKey}) {
  if (!touched.length) return;
  hover(-1);
  const some = shiftKey ? wholeRuns(touched) : touched;
  if (altKey) {
    if (plan.owner[touched[0]] >= 0) show({receiver: plan.owner[touched[0]]});
  } else if (editor.tool === 'lock') {
    editor.isLocking ??= !plan.locked[touched[0]];
    lockLines(some, editor.isLocking);
  } else if (handOver(some, shown.receiver)) {
    say(plan.fixed[shown.receiver] ? `The share of ${data.agents[shown.receiver].title} is locked, so it takes no streets.` : 'Locked streets stay where they are.', true);
  }
}

function finish() {
  endStep();
  editor.isLocking = undefined;
  drawLabels();
}

function save() {
  download();
  markSaved();
  say(`Saved as ${savedName}. Check it with cake verify, or go on from it with cake divide --previous.`);
}

function showTools() {
  for (const tool of document.querySelectorAll('[data-tool]')) tool.setAttribute('aria-pressed', tool.dataset.tool === editor.tool);
  byId('receiver').value = shown.receiver;
  byId('receiver').style.borderLeftColor = data.agents[shown.receiver].colour;
  byId('fix').checked = plan.fixed[shown.receiver] === 1;
  byId('undo').disabled = !canUndo();
  byId('redo').disabled = !canRedo();
  byId('save').classList.toggle('urgent', isUnsaved());
  byId('edit').textContent = shown.editing ? 'Stop editing' : isUnsaved() ? 'Edit (unsaved)' : 'Edit';
  byId('editor').hidden = !shown.editing;
  const isDrawing = activeTool() !== 'move';
  map.getContainer().classList.toggle('drawing', isDrawing);
  for (const handler of [map.dragging, map.doubleClickZoom]) handler[isDrawing ? 'disable' : 'enable']();
}

function chooseTool(tool) {
  editor.tool = tool;
  say(HINTS[tool]);
  showTools();
}

const thenLabels = action => () => {
  action();
  drawLabels();
};

function onKey(event) {
  if (!shown.editing) return;
  const key = event.key.toLowerCase();
  const action = (event.ctrlKey || event.metaKey) && {z: event.shiftKey ? redo : undo, y: redo, s: save}[key];
  if (action && event.type === 'keydown') {
    event.preventDefault();
    thenLabels(action)();
  } else if (key === ' ' && (editor.isSpaceDown || map.getContainer().matches(':hover'))) {
    event.preventDefault();
    editor.isSpaceDown = event.type === 'keydown';
    showTools();
  }
}

export function startEditor() {
  if (data.whyNotEditable) {
    Object.assign(byId('edit'), {disabled: true, title: data.whyNotEditable});
    return;
  }
  byId('edit').addEventListener('click', () => {
    byId('receiver').replaceChildren(element('optgroup', {label: 'Agents'}, data.agents.map(({title}, value) => element('option', {value}, title))));
    const receiver = shown.focus ?? shown.receiver;
    // The map stays where it is, on the share that was isolated.
    shown.focus = EVERYONE;
    show({editing: !shown.editing, receiver, period: 'now'});
    if (shown.editing) fitBelowTools();
  });
  for (const tool of document.querySelectorAll('[data-tool]')) tool.addEventListener('click', () => chooseTool(tool.dataset.tool));
  byId('receiver').addEventListener('change', ({target}) => show({receiver: Number(target.value)}));
  byId('fix').addEventListener('change', ({target}) => fixShare(shown.receiver, target.checked));
  byId('undo').addEventListener('click', thenLabels(undo));
  byId('redo').addEventListener('click', thenLabels(redo));
  byId('save').addEventListener('click', save);
  for (const type of ['keydown', 'keyup']) document.addEventListener(type, onKey);
  window.addEventListener('beforeunload', event => isUnsaved() && event.preventDefault());
  map.getContainer().addEventListener('pointerdown', () => shown.editing && say(HINTS[editor.tool]));
  startBrush({isOn: () => activeTool() !== 'move', isLasso: () => byId('lasso').checked, take, finish});
  onEdit(showTools);
  onDisplay(changes => 'receiver' in changes ? chooseTool('hand') : showTools());
}
