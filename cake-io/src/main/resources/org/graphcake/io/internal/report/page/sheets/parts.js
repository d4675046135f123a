// Splits a large share among several maps, so that every run or leg has room for its number.
import {boxAround, boxAroundPlaces, middleOf} from 'plan/geometry.js';

const MOST_RUNS_ON_A_MAP = 70;

/** So many legs fit on a page under their map. */
const MOST_LEGS_ON_A_MAP = 26;

export const placeOfRun = ({held}) => middleOf(held[held.length >> 1]);

/** Returns the runs in groups that lie together, by cutting the longer side of their box again and again. */
export function runsByArea(runs) {
  const maps = Math.ceil(runs.length / MOST_RUNS_ON_A_MAP);
  if (maps <= 1) return [runs];
  const [left, top, right, bottom] = boxAroundPlaces(runs.map(placeOfRun));
  const axis = right - left > bottom - top ? 0 : 1;
  const sorted = runs.toSorted((a, b) => placeOfRun(a)[axis] - placeOfRun(b)[axis]);
  const cut = Math.round(runs.length * Math.floor(maps / 2) / maps);
  return [...runsByArea(sorted.slice(0, cut)), ...runsByArea(sorted.slice(cut))];
}

/** A long run may leave its map; the block in its middle does not. */
export const boxOfRuns = runs => boxAround(runs.map(({held}) => held[held.length >> 1]));

/** Returns the legs in consecutive groups of about one size. */
export function legsByPage(legs) {
  const pages = Math.ceil(legs.length / MOST_LEGS_ON_A_MAP);
  return Array.from({length: pages}, (_, page) => legs.slice(Math.round(page * legs.length / pages), Math.round((page + 1) * legs.length / pages)));
}
