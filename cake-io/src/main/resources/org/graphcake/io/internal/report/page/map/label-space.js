// Keeping the labels of a map apart.
import {groupedBy} from 'data.js';

const CELL = 5;
const cellAt = (x, y) => Math.floor(x / CELL) * 65536 + Math.floor(y / CELL);
const textMeasurer = document.createElement('canvas').getContext('2d');
const fontFamily = getComputedStyle(document.body).fontFamily;

export function textWidth(text, font) {
  textMeasurer.font = `${font} ${fontFamily}`;
  return textMeasurer.measureText(text).width;
}

export const shortened = (text, most) => [...text].length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

/** Shortens names so that they can still be told apart: of those that would read the same, the middle goes. */
export function shortNames(names, most) {
  const clashes = short => groupedBy(short.keys(), at => short[at]).values();
  const short = names.map(name => shortened(name, most));
  for (const alike of [...clashes(short)].filter(group => group.length > 1)) {
    const first = [...names[alike[0]]];
    const differing = first.findIndex((_, end) => alike.some(at => !names[at].startsWith(first.slice(0, end + 1).join(''))));
    const shared = differing < 0 ? first.length : differing;
    const head = Math.floor(most / 3);
    const tail = Math.max(first.lastIndexOf(' ', shared - 1) + 1, shared - head);
    for (const at of alike) short[at] = shortened(`${first.slice(0, head).join('')}…${[...names[at]].slice(tail).join('')}`, most);
  }
  for (const alike of [...clashes(short)].filter(group => group.length > 1)) for (const at of alike) short[at] = names[at];
  return short;
}

/** Remembers which parts of a view are written on. */
export class LabelSpace {
  #taken = new Set();
  #view;

  constructor(view) {
    this.#view = view;
  }

  holds([x, y]) {
    return x >= 0 && y >= 0 && x <= this.#view.width && y <= this.#view.height;
  }

  /** Takes the upright box with this centre and size, free or not. */
  reserve(x, y, width, height) {
    for (let cellX = x - width / 2; cellX <= x + width / 2; cellX += CELL) {
      for (let cellY = y - height / 2; cellY <= y + height / 2; cellY += CELL) this.#taken.add(cellAt(cellX, cellY));
    }
  }

  /** Takes the box with this centre, size and tilt. Returns false, and takes nothing, unless it is free and in view. */
  claim(x, y, width, height, angle = 0) {
    const cells = [];
    for (let along = -width / 2; along < width / 2 + CELL; along += CELL - 1) {
      for (let across = -height / 2; across < height / 2 + 1; across += Math.min(CELL, height / 4)) {
        const cellX = x + along * Math.cos(angle) - across * Math.sin(angle);
        const cellY = y + along * Math.sin(angle) + across * Math.cos(angle);
        const cell = cellAt(cellX, cellY);
        if (!this.holds([cellX, cellY]) || this.#taken.has(cell)) return false;
        cells.push(cell);
      }
    }
    for (const cell of cells) this.#taken.add(cell);
    return true;
  }
}
