// Splits a large share among several maps, so that every run or leg has room for its number.
import {boxAround, boxAroundPlaces, lengthOf, middleOf, pairs} from 'plan/geometry.js';

const MOST_RUNS_ON_A_MAP = 70;

/** So many legs fit on a page under their map. */
const MOST_LEGS_ON_A_MAP = 26;

/** A leg of fewer pixels than this has no room for its arrow and its number. */
const READABLE_LEG = 28;

/** One more page is worth it where it makes so many specks readable. A leg that retraces one on the same map counts as half. */
const SPECKS_PER_PAGE = 3;

/** A map may have so many numbers that stand within a number's width, in pixels, of two others. */
const MOST_CROWDED = 16;
const NUMBER_WIDTH = 20;

/** A detail map's height over its width. */
const MAP_SHAPE = 1.25;

/** A long run may leave its map; the middle of its longest block, where its number stands, does not. */
export const placeOfRun = ({longest}) => middleOf(longest);

/** A map of so few runs has room for all of their length. */
const FEW_RUNS = 5;
export const boxOfRuns = runs => runs.length > FEW_RUNS ? boxAroundPlaces(runs.map(placeOfRun)) : boxAround(runs.flatMap(({held}) => held));

/** Returns the ground that so many maps must show to cover some places. */
function groundShown(places, maps) {
  const [left, top, right, bottom] = boxAroundPlaces(places);
  const [width, height] = [right - left, (bottom - top) / MAP_SHAPE];
  return Math.max(width * height, Math.max(width, height) ** 2 / maps);
}

/** Halves the ground while the numbers would crowd, as they do where one distant run shrinks the rest. */
function uncrowded(runs, scaleOf) {
  const [box, places] = [boxOfRuns(runs), runs.map(placeOfRun)];
  const reach = NUMBER_WIDTH / scaleOf(box);
  const crowded = places.filter(([x, y]) => places.filter(other => Math.hypot(other[0] - x, other[1] - y) < reach).length > 2);
  const axis = box[2] - box[0] > (box[3] - box[1]) / MAP_SHAPE ? 0 : 1;
  if (crowded.length <= MOST_CROWDED || box[axis + 2] - box[axis] < MOST_CROWDED * reach) return [runs];
  const halves = [true, false].map(isFirst => runs.filter((_, at) => isFirst === 2 * places[at][axis] < box[axis] + box[axis + 2]));
  return halves.flatMap(half => uncrowded(half, scaleOf));
}

/** Returns the runs in groups that lie together. Each cut is the one that lets the maps show least ground. */
export function runsByArea(runs, scaleOf, maps = Math.ceil(runs.length / MOST_RUNS_ON_A_MAP)) {
  if (maps <= 1) return uncrowded(runs, scaleOf);
  const placed = runs.map(run => ({run, place: placeOfRun(run)}));
  const ways = [0, 1].flatMap(axis => {
    const sorted = placed.toSorted((a, b) => a.place[axis] - b.place[axis]);
    return [1 / 3, 1 / 2, 2 / 3].map(part => Math.round(part * maps)).map(first => {
      const cut = Math.round(runs.length * first / maps);
      const sides = [[sorted.slice(0, cut), first], [sorted.slice(cut), maps - first]];
      return {sides, ground: sides.reduce((sum, [some, count]) => sum + groundShown(some.map(({place}) => place), count), 0)};
    });
  });
  return ways.reduce((best, way) => way.ground < best.ground ? way : best).sides.flatMap(([some, count]) => runsByArea(some.map(({run}) => run), scaleOf, count));
}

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
