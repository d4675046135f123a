// What the reader has chosen to see.
import {EVERYONE} from 'plan/data.js';

/** A page that frames the report picks 'app', 'network' or 'world' by the address's hash; see host.js. */
export const mode = ['app', 'network', 'world'].find(name => location.hash === `#${name}`) ?? 'report';
export const showsPlan = mode === 'report' || mode === 'app';

export const shown = {
  /** The isolated agent. */
  focus: EVERYONE,
  /** 'now', 'changes' or 'before'. */
  period: 'now',
  points: true,
  meetings: false,
  editing: false,
  /** The agent whom the editor hands streets to. */
  receiver: 0,
  /** Lines that stand out, as {held, casing}; the casing is the colour around them. */
  highlight: null,
  /** The leg of the isolated agent's route that the reader has stepped to, from 0. */
  leg: null,
};
const listeners = [];

/** The listener gets the members that were set, and the options of show(). */
export const onDisplay = listener => listeners.push(listener);

/** A change of focus moves the map to that share, unless keepsView. */
export function show(changes, {keepsView = false} = {}) {
  const all = 'focus' in changes || 'period' in changes ? {highlight: null, leg: null, ...changes} : changes;
  Object.assign(shown, all);
  for (const listener of listeners) listener(all, {keepsView});
}

/** Isolates an agent, or shows all again if she was; while editing, makes her the one who receives streets. */
export function pick(agent) {
  show(shown.editing ? {receiver: agent} : {focus: agent === shown.focus ? EVERYONE : agent});
}
