// The printed pages: the whole plan, its changes, and then each agent's map and lists. They are made on demand.
import {byId, element} from 'dom.js';
import {beforeAndAfter, movedSentence, transferTable, transfers} from 'panel/changes.js';
import {editedVerdict} from 'panel/edited-verdict.js';
import {envyMatrix} from 'panel/matrix.js';
import {problems} from 'panel/problems.js';
import {shareList} from 'panel/shares.js';
import {EVERYONE, data} from 'plan/data.js';
import {isEdited} from 'plan/edits.js';
import {further, sizeText} from 'plan/measures.js';
import {UNVERIFIED, agentSheets, sheet} from 'sheets/agent-sheets.js';
import {onPaper, printedMap, printedView} from 'sheets/printed-map.js';

/** More shares than this are listed in columns. */
const MOST_IN_ONE_COLUMN = 16;

/** A longer list runs on to further pages, rather than squeeze the map. */
const MOST_ROWS_UNDER_MAP = 18;

/** Paper cannot be unfolded. */
function copyOf(id) {
  const copy = byId(id).cloneNode(true);
  for (const folded of copy.querySelectorAll('details')) folded.open = true;
  return [...copy.childNodes];
}

const wholeMap = (period, height) => printedMap(printedView(onPaper({period}), height), onPaper({period}));

function overviewSheet() {
  const count = data.agents.length;
  const hasMatrix = !data.alike && !isEdited() && !data.roads;
  const isMany = count > MOST_IN_ONE_COLUMN;
  return element('section', {class: count > (further.length > 1 ? 1 : 2) * MOST_ROWS_UNDER_MAP ? 'sheet' : 'sheet single'},
    element('header', {}, element('div', {}, copyOf('title'))),
    isEdited() ? editedVerdict() : element('div', {class: byId('verdict').className}, copyOf('verdict')),
    wholeMap('now', isMany ? 520 : 720 - (hasMatrix ? 22 : 16) * count),
    element('div', {class: isMany ? `many${further.length > 1 ? ' wide' : ''}` : hasMatrix ? 'pair' : ''},
      element('div', {}, element('h2', {}, 'Shares'), shareList().list),
      hasMatrix && element('div', {class: 'envy'}, element('h2', {}, 'Who envies whom'), copyOf('envy-caption'), envyMatrix(), copyOf('envy-key'))),
    !isEdited() && element('div', {class: 'quiet notes'}, copyOf('notes')));
}

function changesSheet() {
  return sheet(
    element('header', {}, element('div', {}, element('h1', {}, 'What changes'), element('p', {}, movedSentence()))),
    isEdited() ? element('p', {class: 'warning'}, UNVERIFIED) : copyOf('fairness-change'),
    wholeMap('changes', 520),
    transfers().length > 0 && transferTable(),
    beforeAndAfter());
}

/** Islands alone are not worth a page. */
function problemSheets() {
  const all = problems(onPaper());
  if (all.every(({id}) => id === 'islands')) return [];
  return [sheet(element('h1', {}, 'What no share covers'), all.flatMap(({title, rows, name}) => [element('h2', {}, title),
    element('p', {}, rows().map(row => `${row.agent ? `${row.agent.title}: ` : ''}${name(row)}${row.size > 0 ? ` (${sizeText(row.size)})` : ''}`).join(', '))]))];
}

/** Returns the pages of the isolated agent, or else all pages. */
export function sheets(focus) {
  if (focus !== EVERYONE) return agentSheets(focus);
  return [overviewSheet(), ...problemSheets(), ...data.hasPrevious || isEdited() ? [changesSheet()] : [], ...data.agents.flatMap((_, agent) => agentSheets(agent))];
}
