// What the reader has chosen to see.
import {EVERYONE} from './data.js';

export const shown = {focus: EVERYONE, period: 'now', points: true, meetings: false, editing: false, receiver: 0};
const lookListeners = [];

/** The listener gets the members of the look that were set. */
export const onLook = listener => lookListeners.push(listener);

export function show(changes) {
  Object.assign(shown, changes);
  for (const listener of lookListeners) listener(changes);
}

/** Isolates an agent, or shows all again if she was; while editing, makes her the one who receives streets. */
export function pick(agent) {
  show(shown.editing ? {receiver: agent} : {focus: agent === shown.focus ? EVERYONE : agent});
}
