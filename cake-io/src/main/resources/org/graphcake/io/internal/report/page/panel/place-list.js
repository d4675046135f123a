// A list in which each row stands for some lines. A click shows them on the map.
import {onDisplay, show, shown} from 'display.js';
import {button, element} from 'dom.js';
import {parkCursor} from 'editor/cursor.js';
import {zoomToLines} from 'map/map.js';
import {plain} from 'plan/amounts.js';
import {middleOf} from 'plan/geometry.js';

const ROWS_AT_ONCE = 100;
let pressed;

onDisplay(changes => 'highlight' in changes && pressed?.setAttribute('aria-pressed', false));

function toggle(row, {held, casing, period}) {
  const wasPressed = row === pressed && shown.highlight;
  show({...period && {period}, highlight: wasPressed ? null : {held, casing}});
  if (wasPressed) return;
  pressed = row;
  row.setAttribute('aria-pressed', true);
  zoomToLines(held);
  parkCursor(middleOf(held[0]));
}

/** Each thing has `held`, and may have a `casing` and a `period` to be shown in. A long list grows on request. */
export function placeList(kind, things, cellsOf) {
  const list = element('ul', {class: `places ${kind}`});
  const addRows = from => {
    const rows = things.slice(from, from + ROWS_AT_ONCE).map(thing => button({'aria-pressed': false}, ({currentTarget}) => toggle(currentTarget, thing), cellsOf(thing)));
    const left = things.length - from - rows.length;
    const more = left > 0 && button({class: 'more'}, () => {
      more.parentElement.remove();
      addRows(from + rows.length).focus();
    }, `${plain(left)} more…`);
    list.append(...[...rows, more].filter(Boolean).map(row => element('li', {}, row)));
    return rows[0];
  };
  addRows(0);
  return list;
}
