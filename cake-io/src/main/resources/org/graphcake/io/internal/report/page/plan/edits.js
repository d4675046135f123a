// The plan as it stands, and its edits. A step of the history is a list of [array, index, other value], and is undone
// or redone by swapping those values in.
import {UNOWNED, blockOf, data, flags, groupedBy, lines, linesWhere} from 'plan/data.js';

export const plan = {
  owner: lines.planned.slice(),
  locked: flags(lines.locked),
  fixed: Uint8Array.from(data.agents, agent => agent.isFixed),
};

const steps = {done: [], undone: [], open: null, saved: undefined};
const editListeners = [];
const stepListeners = [];

/** The owners that the verdict on the page is about. */
let verified = lines.planned;
let derived = new Map();

/** The listener gets the lines that now look different. */
export const onEdit = listener => editListeners.push(listener);

/** The listener is called once for each finished step, undo and redo. */
export const onStep = listener => stepListeners.push(listener);

/** Returns a function that works its result out once for each state of the plan. */
export const perPlan = compute => () => {
  if (!derived.has(compute)) derived.set(compute, compute());
  return derived.get(compute);
};

const grouped = owners => groupedBy(owners.keys(), line => owners[line]);
const linesByOwner = perPlan(() => grouped(plan.owner));
let linesByFormerOwner;
export const linesOf = owner => linesByOwner().get(owner) ?? [];
export const formerLinesOf = owner => (linesByFormerOwner ??= grouped(lines.before)).get(owner) ?? [];

/** Returns whether some agent should hold the line. */
export const isWork = line => plan.owner[line] >= 0 || plan.owner[line] === UNOWNED;
export const isLocked = line => plan.locked[line] === 1 || plan.fixed[plan.owner[line]] === 1;
export const unverifiedLines = perPlan(() => linesWhere(line => plan.owner[line] !== verified[line]));
export const isEdited = () => unverifiedLines().length > 0;

/** The agents who have gained or lost a line since the plan was verified. */
export const editedAgents = perPlan(() => new Set(unverifiedLines().flatMap(line => [plan.owner[line], verified[line]]).filter(agent => agent >= 0)));
export const isUnsaved = () => steps.done.at(-1) !== steps.saved;
export const canUndo = () => steps.done.length > 0;
export const canRedo = () => steps.undone.length > 0;

/** Returns whether the line has another owner than in the previous plan, or without one, than before the edits. */
export const hasMoved = line => lines.before[line] !== plan.owner[line] && lines.before[line] >= 0;
export const isNew = line => lines.before[line] < 0 && plan.owner[line] >= 0;

function swapIn(changes) {
  for (const change of changes) {
    const [array, index, value] = change;
    change[2] = array[index];
    array[index] = value;
  }
  derived = new Map();
  const touched = changes.flatMap(([array, index]) => array === plan.fixed ? linesWhere(line => plan.owner[line] === index) : index);
  for (const listener of editListeners) listener(touched);
}

function edit(array, indices, value) {
  const changes = [...new Set(indices)].filter(index => array[index] !== value).map(index => [array, index, value]);
  if (!changes.length) return;
  if (!steps.open) steps.done.push(steps.open = []);
  for (const change of changes) steps.open.push(change);
  swapIn(changes);
}

/** The edits since the last call are one step for undo. */
export function endStep() {
  if (!steps.open) return;
  steps.open = null;
  steps.undone = [];
  swapIn([]);
  for (const listener of stepListeners) listener();
}

/** Takes back the edits since the last endStep(), and leaves no trace of them in the history. */
export function cancelStep() {
  if (!steps.open) return;
  steps.open = null;
  swapIn(steps.done.pop().reverse());
}

/** Hands over those of the lines that may move. Returns whether a lock held any back. */
export function handOver(some, agent) {
  const wanted = some.filter(line => isWork(line) && plan.owner[line] !== agent);
  const free = plan.fixed[agent] ? [] : wanted.filter(line => !blockOf(line).some(isLocked));
  edit(plan.owner, free.flatMap(blockOf), agent);
  return free.length < wanted.length;
}

export function lockLines(some, isOn) {
  edit(plan.locked, some.filter(line => plan.owner[line] >= 0).flatMap(blockOf), Number(isOn));
}

export function fixShare(agent, isOn) {
  endStep();
  edit(plan.fixed, [agent], Number(isOn));
  endStep();
}

function replay(from, to) {
  endStep();
  if (!from.length) return;
  to.push(from.pop());
  swapIn(to.at(-1).reverse());
  for (const listener of stepListeners) listener();
}
export const undo = () => replay(steps.done, steps.undone);
export const redo = () => replay(steps.undone, steps.done);

export function markSaved() {
  endStep();
  steps.saved = steps.done.at(-1);
  swapIn([]);
}

export function markVerified(owners) {
  verified = owners;
  swapIn([]);
}
