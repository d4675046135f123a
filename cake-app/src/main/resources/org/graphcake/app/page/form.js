// Lays out the fields, and shows an error beside the one that it concerns.
import {CONTROLS} from './controls.js';
import {byId, element, setText} from './dom.js';
import {SECTIONS, fieldFor, filled, isShown, worded} from './fields.js';
import {onChange} from './store.js';

const drawn = new Map();

function draw(field, actionsFor) {
  const {nodes, show} = CONTROLS[field.type](field, actionsFor(field));
  const error = element('p', {className: 'error', id: `${field.name}-error`, role: 'alert'});
  const hint = element('p', {className: 'quiet', id: `${field.name}-hint`}, field.hint);
  const box = element(nodes[0].tagName === 'LEGEND' ? 'fieldset' : 'div', {className: field.isHalf ? 'field half' : 'field'}, nodes, hint);
  box.querySelector('input, select, button')?.setAttribute('aria-describedby', `${hint.id} ${error.id}`);
  drawn.set(field, {box, error, show});
  // The error has the whole width, even where its field has half.
  return [box, error];
}

export function drawForm(actionsFor) {
  const all = fields => element('div', {className: 'fields'}, fields.flatMap(field => draw(field, actionsFor)));
  const folding = (id, heading, fields) => element('details', {}, element('summary', {id}, heading), all(fields));
  byId('sections').append(...SECTIONS.map(({title, fields, folded, fold}) => fold
    ? folding(fold, element('h2', {}, title), fields)
    : element('section', {}, element('h2', {}, title), all(fields), folded && folding('reading', folded.title, folded.fields))));
  onChange(() => {
    const form = filled();
    for (const [field, {box, show}] of drawn) {
      box.hidden = !isShown(field, form);
      show(form[field.name], form);
    }
    for (const section of byId('sections').children) section.hidden = !section.querySelector('.field:not([hidden])');
  });
}

export function clearErrors() {
  for (const error of byId('form').querySelectorAll('.error')) setText(error, '');
  for (const input of byId('form').querySelectorAll('[aria-invalid]')) input.removeAttribute('aria-invalid');
}

/** Shows a failure beside the field of the first option that it mentions, or else beside the given one, or else above the form's button. */
export function showError({message, options = []}, otherwise) {
  const place = [...options.map(fieldFor), otherwise].map(field => drawn.get(field)).find(one => one && !one.box.hidden);
  // Beside its field, a complaint about a value need repeat neither the field's name nor the value.
  const said = worded(place ? message.replace(/^⟦[^⟧]*⟧ '[^']*': /, '') : message);
  setText(place?.error ?? byId('form-error'), said.replace(/(?<=[^.])$/, '.'));
  if (!place) return;
  place.box.closest('details')?.setAttribute('open', '');
  const input = place.box.querySelector('input:not([hidden]), select, button:not([hidden])');
  input?.setAttribute('aria-invalid', 'true');
  input?.focus({preventScroll: true});
  for (const node of [place.error, place.box]) node.scrollIntoView({block: 'nearest'});
}
