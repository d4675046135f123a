// The list of the points where shares meet.
import {show} from 'display.js';
import {button, element} from 'dom.js';
import {zoomToLines} from 'map/map.js';
import {plain} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {endsAt, lineOfEnd, nodeName} from 'plan/nodes.js';
import {meetings, meetingsOf} from 'plan/pieces.js';

const MOST_MEETINGS_ON_SCREEN = 500;
const MOST_NAMED_AGENTS = 6;

function agentsAt({agents}, focus) {
  const names = agents.slice(0, MOST_NAMED_AGENTS + 1).filter(agent => agent !== focus).slice(0, MOST_NAMED_AGENTS).map(agent => data.agents[agent][focus === EVERYONE || agents.length > 2 ? 'name' : 'title']);
  const unnamed = agents.length - Number(focus !== EVERYONE) - names.length;
  return `${focus === EVERYONE ? '' : 'with '}${names.join(', ')}${unnamed ? ` and ${plain(unnamed)} more` : ''}`;
}

export const meetingCells = (meeting, focus) =>
  [element('b', {}, `${meeting.number}`), element('span', {}, nodeName(meeting.node)), element('span', {class: 'quiet'}, agentsAt(meeting, focus))];

/** A click shows one on the map. */
export function meetingList(focus) {
  const all = focus === EVERYONE ? meetings() : meetingsOf(focus);
  return element('div', {},
    element('ul', {class: 'meetings'}, all.slice(0, MOST_MEETINGS_ON_SCREEN).map(meeting => element('li', {}, button({}, () => {
      show({meetings: true, period: 'now'});
      zoomToLines(endsAt(meeting.node).map(lineOfEnd));
    }, meetingCells(meeting, focus))))),
    all.length > MOST_MEETINGS_ON_SCREEN && element('p', {class: 'quiet'}, `These are the first of ${plain(all.length)}. Isolate a share for hers; the printed pages have them all.`));
}
