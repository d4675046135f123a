// One agent's printed pages: her map, and then her route leg by leg or else her runs, on more maps where one is too small.
import {element} from 'dom.js';
import {meetingCells} from 'panel/meeting-list.js';
import {partOf, remarksOn} from 'panel/shares.js';
import {amount, counted, percent} from 'plan/amounts.js';
import {data} from 'plan/data.js';
import {isEdited} from 'plan/edits.js';
import {boxAround} from 'plan/geometry.js';
import {further, measureOf} from 'plan/measures.js';
import {meetingsOf} from 'plan/pieces.js';
import {routeOf, routeSentence, servedMeasures} from 'plan/routes.js';
import {numberedRuns} from 'plan/runs.js';
import {totals} from 'plan/totals.js';
import {boxOfRuns, legsByPage, placeOfRun, runsByArea} from 'sheets/parts.js';
import {onPaper, printedMap, printedView, squareOf} from 'sheets/printed-map.js';
import {itemLists, legTable, runTable} from 'sheets/tables.js';

export const UNVERIFIED = 'This plan was edited, and is not yet verified.';
export const sheet = (...parts) => element('section', {class: 'sheet'}, ...parts);
const onePage = (...parts) => element('section', {class: 'sheet single'}, ...parts);

// Heights in pixels on Letter, the shorter paper: of what a map and its lists may fill, of their rows, and of maps.
const SHEET_HEIGHT = 820;
const MEETING_HEIGHT = 7;
const ROW_HEIGHT = 16;
const LEG_HEIGHT = 17;
const HEADING_HEIGHT = 60;
const LEAST_MAP_ABOVE_RUNS = 400;
const LEAST_MAP = 600;

/** What a map may fill on a page that has no header. */
const PAGE_HEIGHT = 900;

function heading(agent, figures) {
  const {title, colour} = data.agents[agent];
  return [
    element('header', {style: `border-color:${colour}`},
      element('div', {}, element('h1', {}, title), element('p', {}, element('strong', {}, figures[0]), figures.slice(1).filter(Boolean).map(text => ` · ${text}`))),
      element('div', {class: 'signature'}, element('span', {}, document.title), element('span', {}, 'Done by'), element('span', {}, 'Date'))),
    isEdited() ? element('p', {class: 'warning'}, UNVERIFIED) : !data.isValid && element('p', {class: 'warning'}, 'This plan is not valid: see its first page.'),
  ];
}

const figuresOf = (agent, measures = [measureOf(agent), ...further]) => measures.map(measure => `${measure.name} ${amount(totals(measure)[agent], measure)}`).join(' · ');

/** A share's map gives way to her runs if all then fits on one page. Runs that fit overleaf go there together. */
function sheetLayout(meetingCount, runCount) {
  const aboveMeetings = SHEET_HEIGHT - MEETING_HEIGHT * (meetingCount + 1);
  const runsHeight = HEADING_HEIGHT + ROW_HEIGHT * runCount;
  if (aboveMeetings - runsHeight >= LEAST_MAP_ABOVE_RUNS) return {mapHeight: aboveMeetings - runsHeight, isOverleaf: false};
  return {mapHeight: Math.max(LEAST_MAP, aboveMeetings), isOverleaf: aboveMeetings >= LEAST_MAP && runsHeight <= SHEET_HEIGHT};
}

function runSheets(agent) {
  const numbered = numberedRuns(agent);
  const met = meetingsOf(agent);
  const {mapHeight, isOverleaf} = sheetLayout(met.length, numbered.runs.length);
  const areas = runsByArea(numbered.runs, box => printedView(box, PAGE_HEIGHT).scale);
  const details = areas.length > 1 ? areas.map((runs, at) => ({runs, number: at + 1, box: boxOfRuns(runs), view: printedView(boxOfRuns(runs), PAGE_HEIGHT, PAGE_HEIGHT)})) : [];
  const display = onPaper({focus: agent, meetings: met.length > 0});
  const view = printedView(display, mapHeight);
  const detailOf = new Map(details.flatMap(detail => detail.runs.map(run => [run, detail])));
  const whereIs = run => details.length ? `${detailOf.get(run).number} ${squareOf(detailOf.get(run).view, placeOfRun(run))}` : squareOf(view, placeOfRun(run));
  const table = numbered.runs.length > 0 && runTable(agent, numbered, {whereIs, isOverleaf: isOverleaf && !details.length});
  return [
    sheet(heading(agent, [figuresOf(agent), `${percent(partOf(agent))} of the whole`, remarksOn(agent)]),
      printedMap(view, details.length ? {...display, frames: details, meetings: false} : {...display, runs: numbered.runs}),
      met.length > 0 && element('h2', {}, 'Where this share meets others'),
      element('ul', {class: 'meetings'}, met.map(meeting => element('li', {}, meetingCells(meeting, agent)))),
      !details.length && table),
    ...details.map(({runs, number, view: detail}) =>
      sheet(element('h2', {}, `${data.agents[agent].title}: map ${number} of ${details.length}`), printedMap(detail, {...display, runs, isDetail: true}))),
    details.length > 0 && sheet(table),
  ];
}

/** Each page of directions has its own map, on which just those legs stand out. */
function routeSheets(agent, route) {
  const display = onPaper({focus: agent});
  const title = heading(agent, [routeSentence(route), counted(route.legs.length, 'leg'), figuresOf(agent, servedMeasures(agent, route)), remarksOn(agent)]);
  const viewOver = (box, count, height = PAGE_HEIGHT + HEADING_HEIGHT) => printedView(box, height - HEADING_HEIGHT - LEG_HEIGHT * count);
  const pages = legsByPage(route.legs, (box, count) => viewOver(box, count).scale);
  const directions = (part, height) => [printedMap(viewOver(boxAround(part.flatMap(({held}) => held)), part.length, height), {...display, part}), legTable(agent, part, route)];
  if (pages.length === 1) return [onePage(title, directions(pages[0], SHEET_HEIGHT + HEADING_HEIGHT / 2))];
  return [sheet(title, printedMap(printedView(display, SHEET_HEIGHT), display)), ...pages.map(part => onePage(directions(part)))];
}

export function agentSheets(agent) {
  const route = routeOf(agent);
  const items = itemLists(agent).filter(Boolean);
  return [...route?.legs.length ? routeSheets(agent, route) : runSheets(agent), items.length > 0 && sheet(items)].filter(Boolean);
}
