// The isolated agent's work: her route leg by leg, or else her runs.
import {onDisplay, shown} from 'display.js';
import {button, byId, element, nameTag} from 'dom.js';
import {routeShown} from 'map/strokes.js';
import {placeList} from 'panel/place-list.js';
import {stepTo} from 'panel/stepper.js';
import {counted} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {sizeOf, sizeText} from 'plan/measures.js';
import {endName} from 'plan/nodes.js';
import {costText, legAmount, routeSentence} from 'plan/routes.js';
import {numberedRuns} from 'plan/runs.js';

function runList(agent) {
  const {runs, numbers} = numberedRuns(agent);
  return [element('p', {class: 'quiet'}, `${counted(runs.length, 'run')} of street. Click one to see it.`), placeList('numbered', runs, run => [
    element('b', {}, run.number),
    element('span', {}, run.title, element('small', {}, `${endName(run.from, numbers)} to ${endName(run.to, numbers)}`)),
    element('span', {class: 'figure quiet'}, sizeText(sizeOf(run.held))),
  ])];
}

function legList(route) {
  return [element('p', {class: 'quiet'}, `${routeSentence(route)}.`), element('ol', {class: 'places numbered legs'}, route.legs.map(leg => element('li', {},
    button({class: leg.serves ? '' : 'travel', 'aria-pressed': leg.number - 1 === shown.leg}, () => stepTo(leg.number),
      element('b', {}, leg.number), element('span', {}, `${leg.text}, `, element('span', {class: 'work'}, legAmount(leg))), element('span', {class: 'figure quiet'}, costText(leg.total))))))];
}

onDisplay(changes => {
  if (!('leg' in changes)) return;
  byId('crew').querySelector('.legs [aria-pressed=true]')?.setAttribute('aria-pressed', false);
  const row = byId('crew').querySelectorAll('.legs button')[shown.leg];
  row?.setAttribute('aria-pressed', true);
  row?.scrollIntoView({block: 'nearest'});
});

export function showCrew() {
  const {focus} = shown;
  byId('crew').hidden = focus === EVERYONE;
  if (focus === EVERYONE) byId('crew').replaceChildren();
  else byId('crew').replaceChildren(element('h2', {}, nameTag(data.agents[focus])), ...routeShown(shown) ? legList(routeShown(shown)) : runList(focus));
}
