// The panel that rings an area of the world, and has the server fetch it from OpenStreetMap.
import {byId} from './dom.js';
import {pick, preview, showWorld} from './preview.js';
import {ask, freeNames} from './server.js';
import {id, path, store} from './store.js';

/** Shows a town whole. */
const TOWN_ZOOM = 13;

let ring;

const explain = () => byId('fetch-status').textContent =
  `Up to ${store.home.mostSquareKm} square km. Only “Fetch” contacts ${store.home.overpass}. Data © OpenStreetMap contributors.`;

export function showFetching() {
  if (preview.key === 'world') return;
  ring = undefined;
  byId('fetch-now').disabled = true;
  explain();
  showWorld().catch(({message}) => byId('fetch-error').textContent = message);
  byId('go-to').focus();
}

function goTo(event) {
  event.preventDefault();
  const place = byId('go-to').value.trim().split(/[\s,;]+/).map(Number);
  const isPlace = place.length === 2 && Math.abs(place[0]) <= 85 && Math.abs(place[1]) <= 180;
  byId('fetch-error').textContent = isPlace ? '' : 'Type a latitude and a longitude in degrees, such as 42.37, -71.11.';
  if (isPlace) preview.map?.map.setView(place, TOWN_ZOOM, {animate: false});
}

async function pickRing() {
  if (!preview.map) return;
  ring = await pick('pickArea') ?? ring;
  preview.map?.outline({area: ring});
  byId('fetch-now').disabled = !ring;
  byId(ring ? 'fetch-now' : 'ring').focus();
}

async function fetchPart(what) {
  byId('fetch-status').textContent = `Fetching the ${what} from ${store.home.overpass}…`;
  const [name] = await freeNames(id, [`osm-${what}.json`]);
  return ask('POST', `${path}/overpass`, {ring, addresses: what === 'addresses', name});
}

/** Calls take with a field's name and its file. The streets are kept even if their addresses then fail. */
export function startFetching(take) {
  let fetched;
  byId('fetch').addEventListener('submit', goTo);
  byId('ring').addEventListener('click', pickRing);
  byId('fetch-close').addEventListener('click', () => location.replace('#setup'));
  byId('fetch-now').addEventListener('click', async ({target}) => {
    target.disabled = true;
    byId('fetch-error').textContent = '';
    try {
      if (fetched !== ring) await take('network', await fetchPart('streets'));
      fetched = ring;
      if (byId('with-addresses').checked) await take('points', await fetchPart('addresses'));
      location.replace('#setup');
    } catch ({message}) {
      byId('fetch-error').textContent = message;
    }
    target.disabled = false;
    explain();
  });
}
