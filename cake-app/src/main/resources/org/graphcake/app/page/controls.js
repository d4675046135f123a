// Draws each type of field. A control is its nodes, and a function that shows the form's value in them.
import {counted, element, onDrop, rebuild, setText} from './dom.js';
import {valuesOf} from './fields.js';
import {store} from './store.js';

const KM_PER_MILE = 1.609344;

const labelled = ({name, label}) => element('label', {className: 'label', htmlFor: name}, label);
const legend = ({label}) => element('legend', {className: 'label'}, label);
const link = (id, words, onclick) => element('button', {type: 'button', className: 'link', id, onclick}, words);
const ticked = (input, ...words) => element('label', {className: 'check'}, input, ...words);

function text(field, {set}) {
  const input = element('input', {id: field.name, placeholder: field.placeholder ?? '', onchange: () => set(input.value.trim())});
  let shown;
  // What is being typed stays until the stored value itself changes.
  return {nodes: [labelled(field), input], show: value => value !== shown && (input.value = shown = value)};
}

function select(field, {set}) {
  const input = element('select', {id: field.name, onchange: () => set(input.value)});
  return {nodes: [labelled(field), input], show(value, form) {
    const offered = field.choices(form);
    const choices = offered.some(([key]) => key === value) ? offered : [...offered, [value, value]];
    rebuild(input, choices, () => choices.map(([key, words]) => element('option', {value: key}, words)));
    if (input.value !== value) input.value = value;
  }};
}

function check(field, {set}) {
  const input = element('input', {type: 'checkbox', id: field.name, onchange: () => set(input.checked)});
  return {nodes: [ticked(input, field.label)], show: value => input.checked = Boolean(value)};
}

function choice(field, {set}) {
  const choices = field.choices();
  const inputs = choices.map(([value]) => element('input', {type: 'radio', name: field.name, id: `${field.name}-${value}`, value, onchange: () => set(value)}));
  const cards = choices.map(([, words, more], at) => ticked(inputs[at], element('span', {}, words, element('span', {className: 'quiet'}, more))));
  return {nodes: [legend(field), element('div', {className: 'choices'}, cards)], show: value => inputs.forEach(input => input.checked = input.value === value)};
}

function values(field, {set}) {
  const list = element('div', {className: 'values', id: field.name, onchange: () => set([...list.querySelectorAll(':checked')].map(({value}) => value))});
  const line = ({value, count}) => ticked(element('input', {type: 'checkbox', value}), value, element('span', {className: 'quiet'}, count.toLocaleString('en')));
  return {nodes: [legend(field), list], show(chosen, form) {
    rebuild(list, valuesOf(form.filter), () => valuesOf(form.filter).map(line));
    for (const input of list.querySelectorAll('input')) input.checked = chosen.includes(input.value);
  }};
}

/** A box that names what was given, with the buttons that give it and one that takes it away. */
function slot(field, {set}, buttons, describe) {
  const name = element('span');
  const remove = link(`${field.name}-remove`, 'Remove', () => {
    set('');
    buttons[0].focus();
  });
  const box = element('div', {className: 'row slot'}, name, buttons, remove);
  return {box, nodes: [legend(field), box], show(value, form) {
    setText(name, value ? describe(value, form) : field.empty ?? 'Drop a file here');
    box.classList.toggle('filled', Boolean(value));
    remove.hidden = !value;
  }};
}

function file(field, actions, more = []) {
  const chooser = element('input', {type: 'file', id: `${field.name}-file`, multiple: true, hidden: true, onchange() {
    actions.add([...chooser.files]);
    chooser.value = '';
  }});
  const control = slot(field, actions, [...more, link(field.name, 'Choose file', () => chooser.click())], name => name.replace(/^files\//, ''));
  onDrop(control.box, actions.add);
  return {...control, nodes: [...control.nodes, chooser]};
}

const area = (field, actions) => file(field, actions, [link('ring-area', 'Ring on the map', actions.pick)]);
const place = (field, actions) => slot(field, actions, [link(field.name, 'Click on the map', actions.pick)],
  (value, {yardPlace}) => yardPlace ? `${yardPlace[1].toFixed(4)}, ${yardPlace[0].toFixed(4)}` : `Junction ${value}`);

function sizeOf({edges, metres}, {units}) {
  const length = (metres / 1000 / (units === 'mi' ? KM_PER_MILE : 1)).toLocaleString('en', {maximumFractionDigits: 1});
  return counted(edges, 'edge') + (metres ? `, ${length} ${units || 'km'}` : '');
}

function network(field, actions) {
  const fetchLink = link('open-fetch', 'Fetch an area', actions.pick);
  const control = file(field, actions, [fetchLink]);
  const size = element('p', {className: 'quiet', id: 'network-size', role: 'status'});
  return {nodes: [...control.nodes, size], show(value, form) {
    control.show(value, form);
    control.box.lastChild.hidden = true;
    fetchLink.hidden = !store.home.overpass;
    setText(size, store.network ? sizeOf(store.network, form) : '');
  }};
}

const button = ({name, label}, {pick}) => ({nodes: [element('button', {type: 'button', id: name, onclick: pick}, label)], show() {}});

/** Each takes the field and its actions: `set` a value, `add` files, and `pick` for its own button. */
export const CONTROLS = {text, select, check, choice, values, file, area, place, network, button};
