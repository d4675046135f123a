// The start page: the projects, and the three ways to begin one.
import {byId, counted, dated, element, onDrop} from './dom.js';
import {ask, checkFiles, limitOf, mainFile, projectPath, stemOf, upload} from './server.js';

const EXAMPLE = {network: 'town.geojson', points: 'addresses.csv', previous: 'zones.geojson'};
const addressOf = id => `/project.html?id=${encodeURIComponent(id)}`;
let home;

function line({id, title, changed, plans, headline, trouble}) {
  const name = element('strong', {}, title);
  return element('li', {}, trouble
    ? element('div', {}, name, element('p', {className: 'error'}, trouble))
    : element('a', {href: addressOf(id)}, name,
      element('span', {}, plans ? counted(plans, 'plan') : ''),
      element('span', {className: 'quiet'}, headline || 'No plan yet'),
      element('span', {className: 'quiet'}, dated(changed))));
}

const titleOf = ({name}) => stemOf(name).replace(/[-_]+/g, ' ').replace(/^./, first => first.toUpperCase());

async function attempt(doing, action) {
  byId('trouble').textContent = '';
  byId('progress').textContent = doing;
  await action().catch(({message}) => byId('trouble').textContent = message);
  byId('progress').textContent = '';
}

async function begin(title, fill, step = '') {
  const id = await ask('POST', 'projects', title);
  await ask('PATCH', projectPath(id), {form: await fill(id)});
  location.assign(addressOf(id) + step);
}

const beginWith = files => files.length && attempt('Copying your streets into a project…', async () => {
  checkFiles(files, home);
  await begin(titleOf(mainFile(files)), async id => ({network: await upload(id, files)}));
});

async function fillWithExample(id) {
  const form = {pointsName: 'addresses', previousColumn: 'Zone'};
  for (const [field, name] of Object.entries(EXAMPLE)) form[field] = await upload(id, [new File([await (await fetch(`/${name}`)).blob()], name)]);
  return form;
}

async function showHome() {
  home = await ask('GET', 'home');
  byId('folder').textContent = home.folder;
  byId('limit').textContent = `, ${limitOf(home)}`;
  byId('from-map').hidden = !home.overpass;
  byId('none').hidden = home.projects.length > 0;
  byId('projects').replaceChildren(...home.projects.map(line));
}

onDrop(document.documentElement, beginWith);
byId('from-file').addEventListener('click', () => byId('chooser').click());
byId('chooser').addEventListener('change', ({target}) => {
  beginWith([...target.files]);
  target.value = '';
});
byId('from-map').addEventListener('click', () => attempt('', () => begin('Streets from OpenStreetMap', () => ({}), '#fetch')));
byId('from-example').addEventListener('click', () => attempt('', () => begin('Example town', fillWithExample)));
window.addEventListener('pageshow', () => attempt('', showHome));
