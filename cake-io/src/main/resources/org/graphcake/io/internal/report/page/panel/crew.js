// The isolated agent's work: her route leg by leg, or else her runs.
import {shown} from 'display.js';
import {byId, element, nameTag} from 'dom.js';
import {placeList} from 'panel/place-list.js';
import {counted} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {sizeOf, sizeText} from 'plan/measures.js';
import {endName} from 'plan/nodes.js';
import {numberedRuns} from 'plan/runs.js';

function runList(agent) {
  const {runs, numbers} = numberedRuns(agent);
  return [element('p', {class: 'quiet'}, `${counted(runs.length, 'run')} of street. Click one to see it.`), placeList('numbered', runs, run => [
    element('b', {}, run.number),
    element('span', {}, run.title, element('small', {}, `${endName(run.from, numbers)} to ${endName(run.to, numbers)}`)),
    element('span', {class: 'figure quiet'}, sizeText(sizeOf(run.held))),
  ])];
}

export function showCrew() {
  const {focus} = shown;
  byId('crew').hidden = focus === EVERYONE;
  if (focus === EVERYONE) byId('crew').replaceChildren();
  else byId('crew').replaceChildren(element('h2', {}, nameTag(data.agents[focus])), ...runList(focus));
}
