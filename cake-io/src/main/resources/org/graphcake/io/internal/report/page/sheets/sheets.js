// The printed pages: the whole plan, its changes, and then each agent's map and lists. They are made on demand.
import {shown} from 'display.js';
import {byId, element} from 'dom.js';
import {beforeAndAfter, movedSentence, transferTable, transfers} from 'panel/changes.js';
import {editedVerdict} from 'panel/edited-verdict.js';
import {envyMatrix} from 'panel/matrix.js';
import {meetingCells} from 'panel/meeting-list.js';
import {partOf, remarksOn, shareList} from 'panel/shares.js';
import {amount, percent} from 'plan/amounts.js';
import {EVERYONE, data} from 'plan/data.js';
import {isEdited} from 'plan/edits.js';
import {further, measureOf} from 'plan/measures.js';
import {meetingsOf} from 'plan/pieces.js';
import {numberedRuns} from 'plan/runs.js';
import {totals} from 'plan/totals.js';
import {printedMap, printedView} from 'sheets/printed-map.js';
import {runTable} from 'sheets/run-table.js';

/** More shares than this are listed in columns. */
const MOST_IN_ONE_COLUMN = 16;

/** A longer list runs on to further pages, rather than squeeze the map. */
const MOST_ROWS_UNDER_MAP = 18;

const UNVERIFIED = 'This plan was edited, and is not yet verified.';

const copyOf = id => [...byId(id).childNodes].map(node => node.cloneNode(true));
const sheet = (...parts) => element('section', {class: 'sheet'}, ...parts);
const onPaper = changes => ({focus: EVERYONE, period: 'now', points: shown.points, meetings: false, editing: false, ...changes});
const wholeMap = (period, height) => printedMap(printedView(onPaper({period}), height), onPaper({period}));

// Heights in pixels on Letter, the shorter paper: of what a map and its lists may fill, of their rows, and of maps.
const SHEET_HEIGHT = 820;
const MEETING_HEIGHT = 7;
const RUN_HEIGHT = 16;
const RUN_HEADING_HEIGHT = 60;
const LEAST_MAP_ABOVE_RUNS = 400;
const LEAST_MAP = 600;

/** A share's map gives way to her runs if all then fits on one page. Runs that fit overleaf go there together. */
function sheetLayout(meetingCount, runCount) {
  const aboveMeetings = SHEET_HEIGHT - MEETING_HEIGHT * (meetingCount + 1);
  const runsHeight = RUN_HEADING_HEIGHT + RUN_HEIGHT * runCount;
  if (aboveMeetings - runsHeight >= LEAST_MAP_ABOVE_RUNS) return {mapHeight: aboveMeetings - runsHeight, isOverleaf: false};
  return {mapHeight: Math.max(LEAST_MAP, aboveMeetings), isOverleaf: aboveMeetings >= LEAST_MAP && runsHeight <= SHEET_HEIGHT};
}

function agentSheet(agent) {
  const {title, colour} = data.agents[agent];
  const {runs, numbers} = numberedRuns(agent);
  const figures = [measureOf(agent), ...further].map(measure => `${measure.name} ${amount(totals(measure)[agent], measure)}`);
  const met = meetingsOf(agent);
  const {mapHeight, isOverleaf} = sheetLayout(met.length, runs.length);
  const display = onPaper({focus: agent, meetings: met.length > 0});
  const view = printedView(display, mapHeight);
  return sheet(
    element('header', {style: `border-color:${colour}`},
      element('div', {}, element('h1', {}, title),
        element('p', {}, element('strong', {}, figures.join(' · ')), [` · ${percent(partOf(agent))} of the whole`, remarksOn(agent)].filter(Boolean).join(' · '))),
      element('div', {class: 'signature'}, element('span', {}, document.title), element('span', {}, 'Done by'), element('span', {}, 'Date'))),
    isEdited() ? element('p', {class: 'warning'}, UNVERIFIED)
      : !data.isValid && element('p', {class: 'warning'}, 'This plan is not valid: see its first page.'),
    printedMap(view, display),
    met.length > 0 && element('h2', {}, 'Where this share meets others'),
    element('ul', {class: 'meetings'}, met.map(meeting => element('li', {}, meetingCells(meeting, agent)))),
    runs.length > 0 && runTable(agent, runs, {numbers, view, isOverleaf}));
}

function overviewSheet() {
  const count = data.agents.length;
  const hasMatrix = !data.alike && !isEdited();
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

/** Returns the pages of the isolated agent, or else all pages. */
export function sheets(focus) {
  if (focus !== EVERYONE) return [agentSheet(focus)];
  return [overviewSheet(), ...data.hasPrevious || isEdited() ? [changesSheet()] : [], ...data.agents.map((_, agent) => agentSheet(agent))];
}
