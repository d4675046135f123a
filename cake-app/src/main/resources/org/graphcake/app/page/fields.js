// The form's fields, and the planner's options that they stand for.
//
// A field gives its value to its `option`, or else what `gives` returns; an error that names its `option`, or one that
// it `answersFor`, is shown beside it. It counts only `when` that holds. Those that `read` the file also shape the preview.
// Two in a row that are `isHalf` share a line.
import {store} from './store.js';

const withRoutes = form => form.kind === 'routes';
const withoutRoutes = form => !withRoutes(form);
const driving = form => withRoutes(form) && !form.onFoot;
const withPoints = form => form.points;
const withZones = form => form.previous;
const fromZones = form => form.previous && form.fromZones;
const afresh = form => !fromZones(form);
const listed = text => text.split(',').map(name => name.trim()).filter(Boolean);

const columns = () => store.network?.columns ?? [];
const named = names => names.map(name => [name, name]);
export const valuesOf = column => columns().find(({name}) => name === column)?.values ?? [];

const measures = first => form => [
  ...first,
  ...form.points ? [[form.pointsName, `Number of ${form.pointsName}`]] : [],
  ...(store.columns[form.points] ?? []).filter(({isNumber}) => isNumber).map(({name}) => [`${form.pointsName}.${name}`, `Sum of their ${name}`]),
  ...columns().filter(({isNumber}) => isNumber).map(({name}) => [name, `Column ${name}`]),
];

const field = type => (name, label, more = {}) => ({type, name, label, option: name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`), ...more});
const [text, select, check, choice, file] = ['text', 'select', 'check', 'choice', 'file'].map(field);
const nothing = () => ({});
const ofPoints = option => (value, form) => ({[option]: `${form.pointsName}=${value}`});
const filter = (test, form) => ({[withRoutes(form) ? 'serve' : 'where']: form.filter + test});

const READING = [
  select('ways', 'OpenStreetMap ways', {choices: () => [['', 'Public roads for cars'], ['highways', 'Roads and paths'], ['rail', 'Railways'], ['power', 'Power lines']]}),
  select('islands', 'Parts that are not connected', {choices: () => [['', 'Plan the largest part'], ['join', 'Link them to the nearest street'], ['refuse', 'Refuse the file']]}),
  text('snap', 'Join ends within so many metres'),
  check('joinCrossings', 'Join lines where they cross'),
  check('mergeDuplicates', 'Count lines with the same course once'),
  check('mergeReverse', 'Count opposite twin rows once'),
  text('layer', 'Layer or sheet', {isHalf: true}),
  text('name', 'Column of street names', {isHalf: true}),
  text('from', 'Column of starts', {isHalf: true}),
  text('to', 'Column of ends', {isHalf: true}),
  file('nodes', 'Table of junctions'),
  text('crs', 'Coordinate system', {isHalf: true, placeholder: 'EPSG:2249'}),
  text('encoding', 'Text encoding', {isHalf: true, placeholder: 'windows-1252'}),
  select('decimalMark', 'Decimal mark', {choices: () => [['', 'As the file suggests'], ['.', 'Point'], [',', 'Comma']]}),
].map(one => ({...one, reads: true}));

const CREWS = [
  choice('kind', 'Each crew gets', {initial: 'routes', option: 'routes', gives: (kind, form) => ({routes: withRoutes(form)}),
    choices: () => [['routes', 'A route', 'In driving order'], ['territories', 'A territory', 'Streets, in no order']]}),
  select('size', 'Plan for', {isHalf: true, when: afresh, initial: 'count', gives: nothing, choices: () => [['count', 'So many crews'], ['cap', 'A limit for each']]}),
  text('agents', 'Number, or names', {isHalf: true, when: form => afresh(form) && form.size === 'count', initial: '6', placeholder: '6, or North, South'}),
  text('maxShare', 'Most work for a crew', {isHalf: true, when: form => afresh(form) && form.size === 'cap', placeholder: '25km, 4h or 400'}),
  text('addAgent', 'Add to last year\'s crews', {isHalf: true, when: fromZones, placeholder: 'Names, with commas', gives: names => ({'add-agent': listed(names)})}),
  text('removeAgent', 'Remove from them', {isHalf: true, when: fromZones, placeholder: 'Names, with commas', gives: names => ({'remove-agent': listed(names)})}),
  field('place')('yard', 'Yard', {when: withRoutes, empty: 'None: start anywhere', clears: ['yardPlace']}),
];

const WORK = [
  select('value', 'The work is', {isHalf: true, choices: measures([['', 'Street length']]), gives: (value, form) => withRoutes(form) ? {} : {value}}),
  select('filter', 'Streets to serve', {isHalf: true, choices: () => [['', 'All of them'], ...columns().map(({name}) => [name, `By ${name}`])],
    gives: nothing, answersFor: ['serve', 'where'], clears: ['filterValues', 'filterTest']}),
  field('values')('filterValues', 'With one of these values', {when: form => valuesOf(form.filter).length, gives: (values, form) => filter(`=${values.join(',')}`, form)}),
  text('filterTest', 'Whose value is', {when: form => form.filter && !valuesOf(form.filter).length, placeholder: '>0, or Main St,High St',
    gives: (test, form) => filter(/^[!<>=]/.test(test) ? test : `=${test}`, form)}),
  file('points', 'Homes, hydrants or other points', {reads: true, gives: ofPoints('points'), answersFor: ['points-where', 'items']}),
  text('stopTime', 'Seconds for each', {isHalf: true, when: form => withRoutes(form) && form.value, initial: '60', gives: (seconds, form) => ({'stop-time': `${form.value}=${seconds}`})}),
  text('speed', 'Speed in km/h', {isHalf: true, when: withRoutes, initial: form => form.value ? '15' : '', placeholder: 'None: go by distance'}),
  field('area')('within', 'Area', {empty: 'Everywhere', clears: ['ring']}),
];

const DRIVING = [
  check('onFoot', 'The crews go on foot', {when: withRoutes}),
  check('bothWays', 'Serve two-way streets in both directions', {when: withRoutes}),
  check('scattered', 'A crew\'s streets need not touch', {when: withRoutes}),
  select('oneWay', 'One-way streets', {when: driving, choices: () => [['', 'By OSM tags or a column named oneway'], ['none', 'None'], ...columns().map(({name}) => [name, `By ${name}`])]}),
  select('uTurns', 'U-turns', {isHalf: true, when: driving, choices: () => [['', 'Avoid'], ['free', 'Allow'], ['never', 'Never']]}),
  text('serveSpeed', 'Km/h while serving', {isHalf: true, when: form => withRoutes(form) && form.speed}),
];

const ZONES = [
  file('previous', 'Zones, or an earlier plan', {gives: (name, form) => form.fromZones ? {previous: name} : {}, clears: ['previousColumn']}),
  select('previousColumn', 'Column that names the crew', {when: withZones, gives: (column, form) => form.fromZones ? {'previous-column': column} : {},
    choices: form => [['', 'Found by itself'], ...named((store.columns[form.previous] ?? []).map(({name}) => name))]}),
  check('fromZones', 'Start from these zones, and move as little as possible', {when: withZones, gives: nothing}),
  field('button')('audit', 'Audit these zones', {when: withZones}),
];

const MORE = [
  text('tolerance', 'Fair enough within', {isHalf: true, initial: '2%', hint: 'Slack buys rounder shares.'}),
  text('weights', 'Sizes of the crews', {isHalf: true, placeholder: 'Equal, or 2,1,1'}),
  check('wholeEdges', 'Cut at junctions only', {when: withoutRoutes, initial: true}),
  select('balance', 'Also even out', {when: withoutRoutes, choices: measures([['', 'Nothing else'], ['length', 'Street length']])}),
  text('pointsName', 'Call the points', {isHalf: true, when: withPoints, initial: 'points', reads: true, gives: nothing}),
  text('pointsWithin', 'Most metres to a street', {isHalf: true, when: withPoints, reads: true, placeholder: '250'}),
  text('pointsCrs', 'Points\' coordinate system', {isHalf: true, when: withPoints, reads: true, placeholder: 'EPSG:2249', gives: ofPoints('points-crs')}),
  text('pointsLayer', 'Points\' layer', {isHalf: true, when: withPoints, reads: true, gives: ofPoints('points-layer')}),
  text('previousCrs', 'Zones\' coordinate system', {isHalf: true, when: withZones, gives: (crs, form) => form.fromZones ? {'previous-crs': crs} : {}}),
  text('previousLayer', 'Zones\' layer', {isHalf: true, when: withZones, gives: (layer, form) => form.fromZones ? {'previous-layer': layer} : {}}),
  text('effort', 'Search effort', {isHalf: true, placeholder: '1', hint: 'More takes longer.'}),
  text('seed', 'Seed', {isHalf: true, placeholder: '1', hint: 'Another gives another plan.'}),
  select('units', 'Units', {isHalf: true, choices: () => [['', 'Kilometres'], ['mi', 'Miles']]}),
];

const NETWORK = field('network')('network', 'File of streets', {gives: nothing, clears: [...READING.map(({name}) => name), 'filter', 'filterValues', 'filterTest', 'oneWay', 'value', 'balance']});

/** A section with a `fold` starts folded, under a button with that id. */
export const SECTIONS = [
  {title: 'Streets', fields: [NETWORK], folded: {title: 'How to read the file', fields: READING}},
  {title: 'Crews', fields: CREWS},
  {title: 'Work', fields: WORK},
  {title: 'Rules of the road', fields: DRIVING, fold: 'rules'},
  {title: 'Last year\'s zones', fields: ZONES, fold: 'zones'},
  {title: 'More settings', fields: MORE, fold: 'more'},
];
export const FIELDS = [NETWORK, ...READING, ...CREWS, ...WORK, ...DRIVING, ...ZONES, ...MORE];

/** Returns the form with the fields that were never touched filled in. */
export function filled(stored = store.project.form) {
  const form = {...stored};
  for (const {name, initial = ''} of FIELDS) form[name] ??= typeof initial === 'function' ? initial(form) : initial;
  return form;
}

export const isShown = ({when}, form) => !when || Boolean(when(form));

/** Returns the network and the options that some fields ask for. Each option has a list of texts, empty for a switch. */
export function jobOf(form, fields = FIELDS) {
  const given = fields.filter(one => isShown(one, form) && String(form[one.name] || '').trim())
    .flatMap(({name, option, gives}) => Object.entries(gives ? gives(form[name], form) : {[option]: form[name]}));
  const options = given.filter(([, value]) => value === true || value.length).map(([option, value]) => [option, value === true ? [] : [value].flat()]);
  return {network: form.network, options: Object.fromEntries(options)};
}

export const fieldFor = option => FIELDS.find(one => one.option === option || one.answersFor?.includes(option));

/** The server writes an option that a message mentions as ⟦option⟧ or ⟦option value⟧. Here it is called as its field is. */
export function worded(message) {
  const sentence = message.replace(/⟦([a-z-]+) ?([^⟧]*)⟧/g, (all, option, value) => {
    const one = fieldFor(option);
    if (!one) return `--${option} ${value}`.trim();
    // A word in capitals only stands for her own value.
    const shown = one.choices?.(filled()).find(([key]) => value && key === value)?.[1] ?? (/\b[A-Z]+$/.test(value) ? '' : value);
    return shown ? `“${one.label}: ${shown}”` : `“${one.label}”`;
  });
  return sentence.replace(/^\p{Ll}+ /u, word => word[0].toUpperCase() + word.slice(1));
}
