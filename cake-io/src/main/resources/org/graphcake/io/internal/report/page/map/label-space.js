// Keeping the labels of a map apart.

const CELL = 5;
const textMeasurer = document.createElement('canvas').getContext('2d');
const fontFamily = getComputedStyle(document.body).fontFamily;

export function textWidth(text, font) {
  textMeasurer.font = `${font} ${fontFamily}`;
  return textMeasurer.measureText(text).width;
}

export const shortened = (text, most) => [...text].length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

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

  /** Takes the box with this centre, size and tilt. Returns false, and takes nothing, unless it is free and in view. */
  claim(x, y, width, height, angle = 0) {
    const cells = [];
    for (let along = -width / 2; along < width / 2 + CELL; along += CELL - 1) {
      for (let across = -height / 2; across < height / 2 + 1; across += height / 4) {
        const cellX = x + along * Math.cos(angle) - across * Math.sin(angle);
        const cellY = y + along * Math.sin(angle) + across * Math.cos(angle);
        const cell = Math.floor(cellX / CELL) * 65536 + Math.floor(cellY / CELL);
        if (!this.holds([cellX, cellY]) || this.#taken.has(cell)) return false;
        cells.push(cell);
      }
    }
    for (const cell of cells) this.#taken.add(cell);
    return true;
  }
}
