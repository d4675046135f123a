// The background map. Nothing is fetched before its box is ticked, or the page around the report asks for it.
import {FULL_ZOOM, data} from 'data.js';
import {byId, element} from 'dom.js';

/** Leaflet takes a credit as markup. */
export const creditMarkup = (text, link) => element(link ? 'a' : 'span', link ? {href: link} : {}, text).outerHTML;

export function offerBackground(map, isOn) {
  const {template, host, credit, creditLink} = data.tiles;
  const background = L.tileLayer(template, {
    attribution: creditMarkup(`Background: ${credit}`, creditLink),
    className: 'background',
    maxNativeZoom: 19,
    maxZoom: FULL_ZOOM,
    referrerPolicy: 'strict-origin',
    zIndex: 1,
  });
  const [label, trouble] = [byId('background'), byId('background-trouble')];
  label.hidden = false;
  label.title = `Fetches tiles from ${host}`;
  const isFile = location.protocol === 'file:';
  const tell = cause => {
    trouble.hidden = !map.hasLayer(background);
    trouble.textContent = `${cause} ${isFile
      ? 'A page opened from a file sends no Referer, which OpenStreetMap and some others ask for. Open it from a web server or in cake serve, or give another server with --tiles.'
      : 'Check the connection, or give another server with --tiles.'}`;
  };
  background.on('tileerror', () => tell(`The background could not be fetched from ${host}.`));
  // OpenStreetMap refuses with a picture, which the page cannot tell from a tile.
  if (isFile && /(^|\.)openstreetmap\.org$/.test(host)) background.on('add', () => tell('The tiles may say "Access blocked".'));
  label.addEventListener('change', ({target}) => {
    trouble.hidden = true;
    if (target.checked) background.addTo(map);
    else background.remove();
  });
  label.firstElementChild.checked = isOn;
  if (isOn) background.addTo(map);
}
