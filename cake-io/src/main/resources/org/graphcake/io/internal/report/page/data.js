// The data inside a page. The report and a crew's page share the modules that import only this.
import {byId} from 'dom.js';

export const data = JSON.parse(byId('data').textContent);
export const FULL_ZOOM = 22;

/** Returns a map from each key to the things that have it, in order. */
export function groupedBy(things, keyOf) {
  const groups = new Map();
  for (const thing of things) {
    const key = keyOf(thing);
    (groups.get(key) ?? groups.set(key, []).get(key)).push(thing);
  }
  return groups;
}
