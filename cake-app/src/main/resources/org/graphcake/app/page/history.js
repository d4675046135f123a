// The list of a project's plans, from which she goes back to an earlier one.
import {byId, dated, element} from './dom.js';
import {setFields, store} from './store.js';

const KINDS = {DIVIDED: 'from the settings', EDITED: 'edited', EVENED: 'evened out', AUDITED: 'zones audited'};
const numberOf = id => store.project.plans.findIndex(plan => plan.id === id) + 1;

export const nameOf = ({id, kind}) => `Plan ${numberOf(id)}: ${KINDS[kind]}`;

function useSettings({form}) {
  const emptied = Object.fromEntries(Object.keys(store.project.form).map(name => [name, null]));
  setFields({...emptied, ...form});
  location.assign('#setup');
}

function line(plan, shownId) {
  const {id, parent, made, verdict, wasStopped} = plan;
  const remarks = [dated(made), parent && `made from plan ${numberOf(parent)}`, wasStopped && 'stopped early'];
  return element('li', {className: 'row'},
    element('a', {href: `#plan/${id}`, 'aria-current': id === shownId},
      element('strong', {}, nameOf(plan)),
      element('span', {'data-tone': verdict?.tone ?? ''}, verdict?.headline ?? 'Not checked yet'),
      element('span', {className: 'quiet'}, remarks.filter(Boolean).join(' · '))),
    element('button', {type: 'button', className: 'link', onclick: () => useSettings(plan)}, 'Use its settings'));
}

export function startHistory(shownId) {
  byId('open-history').addEventListener('click', () => {
    byId('plans').replaceChildren(...store.project.plans.map(plan => line(plan, shownId())).reverse());
    byId('history').showModal();
  });
  byId('plans').addEventListener('click', ({target}) => target.closest('a, button') && byId('history').close());
}
