// A crew's page: ties the rows that CrewPage wrote to their places on the map.
import {drawMap} from 'crew/map.js';
import {keepTicks} from 'crew/ticks.js';
import {data} from 'data.js';
import {byId} from 'dom.js';

const firstX = data.tasks.find(task => task.line.length)?.line[0];

/** Longitudes are kept near the first, so that a share across the 180th meridian stays in one piece. */
const placeOf = (x, y) => L.latLng(y, data.geographic ? x - 360 * Math.round((x - firstX) / 360) : x);
const placesOf = xy => xy.flatMap((x, at) => at % 2 ? [] : [placeOf(x, xy[at + 1])]);
const entryOf = (listItem, places) => ({row: listItem.firstElementChild, box: listItem.querySelector('input'), places});

const tasks = [...byId('tasks').children].map((listItem, at) => {
  const {street, serves, line, items} = data.tasks[at];
  const rows = listItem.querySelectorAll('.item');
  return {...entryOf(listItem, placesOf(line)), street, serves, items: placesOf(items).map((place, index) => entryOf(rows[index], [place]))};
});

let map;

function choose(entry, isFromList) {
  document.querySelector('.chosen')?.classList.remove('chosen');
  entry.row.classList.add('chosen');
  if (!isFromList) entry.row.scrollIntoView({block: 'center'});
  map?.choose(entry, isFromList);
}

if (firstX !== undefined) {
  document.body.classList.add('mapped');
  byId('stage').hidden = false;
  map = drawMap(tasks, entry => choose(entry, false));
}
for (const entry of tasks.flatMap(task => [task, ...task.items])) {
  entry.row.querySelector('button').addEventListener('click', () => choose(entry, true));
}
keepTicks(tasks, () => map?.repaint());

// After a reload, she goes on where she stopped.
if (document.querySelector('.done')) tasks.find(task => !task.box.checked)?.row.scrollIntoView();
