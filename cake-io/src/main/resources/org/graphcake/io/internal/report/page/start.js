// Puts the page together.
import {mode, show, shown} from 'display.js';
import {byId, element} from 'dom.js';
import {startEditor} from 'editor/editor.js';
import {startInput} from 'editor/input.js';
import {host} from 'host.js';
import {repaint, startMap} from 'map/map.js';
import {showFigures, showLists, startPanel} from 'panel/panel.js';
import {EVERYONE} from 'plan/data.js';
import {onEdit} from 'plan/edits.js';
import {sheets} from 'sheets/sheets.js';

/** The lists that are not needed at once wait until the edits pause for so many milliseconds. */
const PAUSE = 150;

const pending = {lines: [], frame: 0, timer: 0};

onEdit(touched => {
  if (shown.highlight && touched.length) show({highlight: null});
  pending.lines = pending.lines.concat(touched);
  pending.frame ||= requestAnimationFrame(() => {
    pending.frame = 0;
    repaint(pending.lines.splice(0));
    showFigures();
  });
  clearTimeout(pending.timer);
  pending.timer = setTimeout(showLists, PAUSE);
});

/** Escape goes back one step at a time: from a highlighted street or leg to the share, and from there to all shares. */
function goBack() {
  if (shown.highlight || shown.leg !== null) show({highlight: null, leg: null});
  else if (shown.focus !== EVERYONE) show({focus: EVERYONE});
}

document.body.dataset.mode = mode;
// The panel listens first, since what it lays over the map decides how much room a share is fitted into.
startPanel();
startMap();
startInput();
startEditor();
document.addEventListener('keydown', ({key}) => key === 'Escape' && goBack());
byId('print').addEventListener('click', () => window.print());
window.addEventListener('beforeprint', () => byId('sheets').replaceChildren(element('div', {}, sheets(shown.focus))));
window.addEventListener('afterprint', () => byId('sheets').replaceChildren());
window.graphcake = host;
