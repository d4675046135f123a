// Splits a large share among several maps, so that every run or leg has room for its number.
import {boxAround, boxAroundPlaces, lengthOf, middleOf, pairs} from 'plan/geometry.js';

const MOST_RUNS_ON_A_MAP = 70;

/** So many legs fit on a page under their map. */
const MOST_LEGS_ON_A_MAP = 26;

/** A leg of fewer pixels than this has no room for its arrow and its number. */
const READABLE_LEG = 28;

/** One more page is worth it where it makes so many specks readable. A leg that retraces one on the same map counts as half. */
const SPECKS_PER_PAGE = 3;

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

/**
 * Returns the legs in consecutive groups, a page each. The breaks make the pages few and the legs readable, so that a long
 * drive does not shrink a maze of short streets. scaleOf(box, count) is the scale of a map over that many legs.
 */
export function legsByPage(legs, scaleOf) {
  const lengths = legs.map(({held}) => held.reduce((sum, line) => sum + lengthOf(line), 0));
  const best = [{cost: 0}];
  for (let end = 1; end <= legs.length; end++) {
    const driven = new Set();
    let [box, retraced] = [boxAround([]), 0];
    best[end] = {cost: Infinity};
    for (let first = end - 1; first >= Math.max(0, end - MOST_LEGS_ON_A_MAP); first--) {
      const {held} = legs[first];
      box = boxAroundPlaces([...first < end - 1 ? pairs(box) : [], ...pairs(boxAround(held))]);
      // The way back out of a dead end is no puzzle.
      retraced += Number(held.some(line => driven.has(line) && !legs[first + 1].held.includes(line)));
      for (const line of held) driven.add(line);
      const scale = scaleOf(box, end - first);
      const specks = lengths.slice(first, end).reduce((sum, length) => sum + Math.max(0, 1 - length * scale / READABLE_LEG), retraced / 2);
      const cost = best[first].cost + 1 + specks / SPECKS_PER_PAGE;
      if (cost < best[end].cost) best[end] = {cost, first};
    }
  }
  const pages = [];
  for (let end = legs.length; end > 0; end = best[end].first) pages.unshift(legs.slice(best[end].first, end));
  return pages;
}
