// Figures as the page words them. Lengths are in kilometres or miles, as the reader chooses.
import {data} from 'plan/data.js';

export const METRES_IN = new Map([['m', 1], ['km', 1000], ['ft', 0.3048], ['mi', 1609.344]]);
export const units = {miles: data.miles};

const formats = new Map();
function formatted(value, options) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat('en-GB', options));
  return formats.get(key).format(value);
}
const fixed = (value, digits) => formatted(value, {minimumFractionDigits: digits, maximumFractionDigits: digits});
export const plain = value => formatted(value, value >= 1 ? {maximumFractionDigits: value >= 100 ? 1 : 2} : {maximumSignificantDigits: 3});
export const counted = (count, noun) => `${plain(count)} ${noun}${count === 1 ? '' : 's'}`;

export const longUnit = () => units.miles ? 'mi' : 'km';
export const shortUnit = () => units.miles ? 'ft' : 'm';

/** Returns a length for a column that is headed with the long unit. */
export const inLongUnit = metres => fixed(metres / METRES_IN.get(longUnit()), metres > 0 && metres < 10 ? 3 : 2);

export function distance(metres) {
  const isLong = metres >= 1000 * METRES_IN.get(shortUnit());
  const unit = isLong ? longUnit() : shortUnit();
  const value = metres / METRES_IN.get(unit);
  return `${isLong ? fixed(value, value >= 100 ? 1 : 2) : plain(value >= 2 ? Math.round(value) : value)} ${unit}`;
}

export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 100) return `${Math.round(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${`${minutes % 60}`.padStart(2, '0')} min`;
}

/** Returns a value of a measure, with its unit. A measure that no double could hold comes divided by a power of ten. */
export function amount(value, {unit, exponent}) {
  if (exponent && value > 0) {
    const [digits, power] = value.toExponential(3).split('e');
    const total = Number(power) + exponent;
    return `${Number(digits)}E${total < 0 ? '' : '+'}${total} ${unit}`.trim();
  }
  return METRES_IN.has(unit) ? distance(value * METRES_IN.get(unit)) : `${plain(value)} ${unit}`.trim();
}

/** Returns a part of the whole, with more digits where there are many agents. */
export const percent = (part, digits = 1) => `${(100 * part).toFixed(digits + Math.floor(Math.log10(Math.max(1, data.agents.length / 3))))}%`;

/** Returns a fraction in per cent, so that a small one never reads as none. */
export const finePercent = part => `${formatted(100 * part, {maximumSignificantDigits: part >= 0.01 ? 3 : part >= 0.001 ? 2 : 1})}%`;

/** Returns how far the largest share lies above the smallest. */
export function gap(ratio) {
  if (ratio === Infinity) return '∞';
  return ratio === 1 ? 'none' : ratio < 2 ? finePercent(ratio - 1) : `${plain(ratio)}×`;
}
