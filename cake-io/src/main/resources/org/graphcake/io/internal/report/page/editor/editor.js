// The tools that hand streets over and lock them, and the bar that holds them.
import {mode, onDisplay, show, shown} from 'display.js';
import {byId, element} from 'dom.js';
import {cursorPlace} from 'editor/cursor.js';
import {cancelGesture, useTool} from 'editor/input.js';
import {save} from 'editor/save.js';
import {linesAlong, linesAt, linesInside} from 'editor/selection.js';
import {drawLabels, fitBelowTools, hover, map} from 'map/map.js';
import {EVERYONE, data} from 'plan/data.js';
import {canRedo, canUndo, cancelStep, endStep, fixShare, handOver, isUnsaved, linesOf, lockLines, onEdit, onStep, plan, redo, undo} from 'plan/edits.js';
import {runsOf} from 'plan/runs.js';

const HINTS = {
  hand: 'Click or drag over streets. Shift takes a whole run, and Alt picks the street\'s agent. The right button or two fingers move the map.',
  lock: 'Click or drag over streets to lock them to their agent; start on a locked one to unlock. Shift takes a whole run.',
  move: 'Drag to move the map.',
  lasso: 'Drag a ring around the streets. Escape cancels it.',
  keys: 'Arrows go from street to street, and Enter takes one. Shift and Enter takes a whole run. Tab leaves the map.',
  lassoKeys: 'Arrows move the cursor, and Enter sets a corner. Enter twice closes the ring, and Escape cancels it.',
};

/** What the bar is set to. */
const chosen = {tool: 'hand', isLasso: false};

/** Whether the gesture in progress locks or unlocks, which its first street decides. */
let isLocking;

function say(text, isWarning = false) {
  byId('hint').textContent = text;
  byId('hint').classList.toggle('warning', isWarning);
}

function sayHint(isByKeys = false) {
  if (chosen.tool === 'move') say(HINTS.move);
  else if (isByKeys) say(chosen.isLasso ? HINTS.lassoKeys : HINTS.keys);
  else say(chosen.isLasso ? HINTS.lasso : HINTS[chosen.tool]);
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
  const owner = plan.owner[touched[0]];
  if (altKey) {
    if (owner >= 0) show({receiver: owner});
  } else if (chosen.tool === 'lock' && plan.fixed[owner]) {
    say(`The whole share of ${data.agents[owner].title} is locked. Pick her and untick "Lock her share" to free it.`, true);
  } else if (chosen.tool === 'lock') {
    isLocking ??= !plan.locked[touched[0]];
    lockLines(some, isLocking);
  } else if (handOver(some, shown.receiver)) {
    say(plan.fixed[shown.receiver] ? `The share of ${data.agents[shown.receiver].title} is locked, so it takes no streets.` : 'Locked streets stay where they are.', true);
  }
}

const ending = endEdits => () => {
  isLocking = undefined;
  endEdits();
};

function click(place, keys) {
  take(linesAt(place), keys);
  if (keys.type === 'keydown') cursorPlace({isOnStreets: true});
}

const common = {click, finish: ending(endStep), cancel: ending(cancelStep)};
const BRUSH = {...common, brush: (from, to, keys) => take(linesAlong(from, to), keys)};
const LASSO = {...common, ring: (places, keys) => take(linesInside(places), keys)};

function showTools() {
  for (const tool of document.querySelectorAll('[data-tool]')) tool.setAttribute('aria-pressed', tool.dataset.tool === chosen.tool);
  byId('receiver').value = shown.receiver;
  byId('receiver').style.borderLeftColor = data.agents[shown.receiver].colour;
  byId('fix').checked = plan.fixed[shown.receiver] === 1;
  byId('lasso').checked = chosen.isLasso;
  byId('undo').disabled = !canUndo();
  byId('redo').disabled = !canRedo();
  byId('save').classList.toggle('urgent', isUnsaved());
  byId('edit').textContent = shown.editing ? 'Stop editing' : isUnsaved() && mode === 'report' ? 'Edit (unsaved)' : 'Edit';
  byId('editor').hidden = !shown.editing;
}

/** Sets members of `chosen`, and gives the map's input to the tool that follows from them. */
export function choose(changes = {}) {
  Object.assign(chosen, changes);
  useTool(!shown.editing || shown.period === 'before' || chosen.tool === 'move' ? null : chosen.isLasso ? LASSO : BRUSH);
  sayHint();
  showTools();
}

function onShortcut(event) {
  const isCommand = shown.editing && (event.ctrlKey || event.metaKey) && !event.target.matches('input[type=search]');
  const action = isCommand && {z: event.shiftKey ? redo : undo, y: redo, s: mode === 'report' ? save : endStep}[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  if (!cancelGesture()) action();
}

export function startEditor() {
  if (data.whyNotEditable) {
    Object.assign(byId('edit'), {disabled: true, title: data.whyNotEditable});
    return;
  }
  byId('receiver').append(element('optgroup', {label: 'Agents'}, data.agents.map(({title}, value) => element('option', {value}, title))));
  byId('edit').addEventListener('click', () => {
    show({editing: !shown.editing, receiver: shown.focus ?? shown.receiver, focus: EVERYONE, period: 'now'}, {keepsView: true});
    if (shown.editing) fitBelowTools();
  });
  for (const tool of document.querySelectorAll('[data-tool]')) tool.addEventListener('click', () => choose({tool: tool.dataset.tool}));
  byId('lasso').addEventListener('change', ({target}) => choose({isLasso: target.checked}));
  byId('receiver').addEventListener('change', ({target}) => show({receiver: Number(target.value)}));
  byId('fix').addEventListener('change', ({target}) => fixShare(shown.receiver, target.checked));
  for (const [id, action] of Object.entries({undo, redo, save})) byId(id).addEventListener('click', action);
  document.addEventListener('keydown', onShortcut);
  window.addEventListener('beforeunload', event => mode === 'report' && isUnsaved() && event.preventDefault());
  map.getContainer().addEventListener('pointerdown', () => sayHint());
  map.getContainer().addEventListener('keyup', ({key}) => (key === 'Tab' || key.startsWith('Arrow')) && sayHint(true));
  onEdit(showTools);
  onStep(drawLabels);
  onDisplay(changes => ['editing', 'period', 'receiver'].some(member => member in changes) && choose());
}
