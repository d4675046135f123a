// The background map. Nothing is fetched before its box is ticked.
import {byId, element} from 'dom.js';
import {FULL_ZOOM, data} from 'plan/data.js';

/** Leaflet takes a credit as markup. */
export const creditMarkup = (text, link) => element(link ? 'a' : 'span', link ? {href: link} : {}, text).outerHTML;

export function offerBackground(map) {
  const {template, host, credit, creditLink} = data.tiles;
  const background = L.tileLayer(template, {
    attribution: creditMarkup(`Background: ${credit}`, creditLink),
    className: 'background',
    maxNativeZoom: 19,
    maxZoom: FULL_ZOOM,
    zIndex: 1,
  });
  const [label, trouble] = [byId('background'), byId('background-trouble')];
  label.hidden = false;
  label.title = `Fetches tiles from ${host}`;
  trouble.textContent = `The background could not be fetched from ${host}.`;
  background.on('tileerror', () => {
    trouble.hidden = !map.hasLayer(background);
  });
  label.addEventListener('change', ({target}) => {
    trouble.hidden = true;
    if (target.checked) background.addTo(map);
    else background.remove();
  });
}
