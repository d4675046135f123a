// The numbers of runs and of a route's legs, beside their lines.
import {element} from 'dom.js';
import {textWidth} from 'map/label-space.js';
import {along, lengthOfPolyline, pathText} from 'map/polyline.js';

const MOST_LINES_TRIED = 6;

/** Of the lines that are this many pixels long the first is tried first, so that a leg's number stands where it begins. */
const ROOMY_LINE = 24;

/** A number that finds no room beside its line stands this many text sizes off, with a leader. */
const LEADER_LENGTHS = [2.2, 3.2, 4.4, 6];
const LEADER_DIRECTIONS = Array.from({length: 12}, (_, at) => [Math.cos(at * Math.PI / 6), Math.sin(at * Math.PI / 6)]);

function spotsOn(polylines, fractions, space) {
  return polylines.map(points => ({points, length: lengthOfPolyline(points)}))
    .flatMap(({points, length}) => fractions.map(fraction => ({...along(points, fraction * length), room: Math.min(length, ROOMY_LINE)})))
    .filter(({place}) => space.holds(place)).sort((a, b) => b.room - a.room).slice(0, MOST_LINES_TRIED * fractions.length);
}

/**
 * Each thing is {number, polylines, kind, isRequired}. A number stands to the right of its line where it can, at one of
 * the fractions of its length, and keeps so many pixels from other labels. Only those that are required get a leader rather
 * than be left out.
 */
export function numberLabels(things, space, {size, clearance = 0, fractions = [0.5, 0.35, 0.65]}) {
  const height = size + 3;
  const labels = things.map(thing => ({...thing, spots: spotsOn(thing.polylines, fractions, space), width: Math.max(height, textWidth(`${thing.number}`, `bold ${size}px`) + 5)}));
  const put = (label, from, [dx, dy], reach, margin) => {
    const at = [from[0] + dx * (reach + (label.width - height) / 2), from[1] + dy * reach];
    if (space.claim(...at, label.width - 3 + margin, height - 3 + margin)) Object.assign(label, {from, at});
    return label.at;
  };
  for (const label of labels) {
    const margin = label.isRequired ? 0 : clearance;
    [1, -1].some(side => label.spots.some(({place, direction: [dx, dy]}) => put(label, place, [-side * dy, side * dx], height / 2 + 2, margin)));
  }
  for (const label of labels.filter(({at, isRequired, spots}) => !at && isRequired && spots.length)) {
    LEADER_LENGTHS.some(length => LEADER_DIRECTIONS.some(direction => put(label, label.spots[0].place, direction, length * size, 0)));
  }
  const placed = labels.filter(({at}) => at);
  return [element('svg:path', {class: 'leaders', d: placed.map(({from, at}) => `M${pathText([from, at])}`).join('')}),
    ...placed.map(({number, kind = '', width, at}) => element('svg:g', {class: `number ${kind}`, transform: `translate(${pathText([at])})`},
      element('svg:rect', {x: -width / 2, y: -height / 2, width, height, rx: 3}), element('svg:text', {style: `font-size:${size}px`}, number)))];
}
