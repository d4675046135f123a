// The bar over the map that steps through the isolated agent's route.
import {onDisplay, show, shown} from 'display.js';
import {button, byId, element} from 'dom.js';
import {followLeg} from 'map/map.js';
import {routeShown} from 'map/strokes.js';
import {counted} from 'plan/amounts.js';
import {costText, legAmount} from 'plan/routes.js';

/** The slider's 0 is the whole route, and its other values are the legs' numbers. */
const slider = element('input', {type: 'range', min: 0, 'aria-label': 'Leg of the route'});
const words = element('p', {role: 'status'});
const step = by => () => stepTo(Number(slider.value) + by);
const back = button({id: 'back', 'aria-label': 'Previous leg'}, step(-1), '‹');
const next = button({id: 'next', 'aria-label': 'Next leg'}, step(1), '›');

/** Shows the leg of this number, or with 0 none. */
export function stepTo(number) {
  const {legs} = routeShown(shown);
  show({leg: number > 0 ? Math.min(number, legs.length) - 1 : null});
  if (shown.leg !== null) followLeg(legs[shown.leg], legs[shown.leg + 1]);
}

function update() {
  const route = routeShown(shown);
  byId('stepper').hidden = !route?.legs.length;
  if (byId('stepper').hidden) return;
  const leg = route.legs[shown.leg];
  slider.max = route.legs.length;
  slider.value = leg?.number ?? 0;
  back.disabled = !leg;
  next.disabled = leg === route.legs.at(-1);
  words.replaceChildren(
    element('strong', {}, leg ? `${leg.number}. ${leg.text}, ${legAmount(leg)}` : 'Step through the route'),
    element('small', {}, leg ? `${costText(leg.total)} of ${costText(route.cost)}` : `${counted(route.legs.length, 'leg')}, ${costText(route.cost)}`));
}

export function startStepper() {
  byId('stepper').append(back, element('div', {}, words, slider), next);
  slider.addEventListener('input', step(0));
  byId('stepper').addEventListener('keydown', ({key, target}) => target !== slider && {ArrowLeft: back, ArrowRight: next}[key]?.click());
  onDisplay(update);
}
