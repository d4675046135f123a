// What the reader has chosen to see.
import {EVERYONE} from 'plan/data.js';

export const shown = {focus: EVERYONE, period: 'now', points: true, meetings: false, editing: false, receiver: 0};
const listeners = [];

/** The listener gets the members of the display that were set. */
export const onDisplay = listener => listeners.push(listener);

export function show(changes) {
  Object.assign(shown, changes);
  for (const listener of listeners) listener(changes);
}

/** Isolates an agent, or shows all again if she was; while editing, makes her the one who receives streets. */
export function pick(agent) {
  show(shown.editing ? {receiver: agent} : {focus: agent === shown.focus ? EVERYONE : agent});
}
