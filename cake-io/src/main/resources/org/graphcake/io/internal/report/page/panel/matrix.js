// The envy matrix, as the verifier found it.
import {element} from 'dom.js';
import {shortNames} from 'map/label-space.js';
import {percent} from 'plan/amounts.js';
import {data} from 'plan/data.js';

// Up to so many agents the cells have room for numbers; and then for headings.
const MOST_NUMBERED = 10;
const MOST_TABULATED = 24;
const HEADING_LETTERS = 13;

/** What one agent makes of another's share. Ranks come from exact values; the rounded ones only pick the shade. */
function opinion(viewer, holder) {
  const {values, ranks} = data.matrix[data.agents[viewer].row];
  const perWeight = agent => values[agent] / data.agents[agent].due;
  const envy = Math.sign(ranks[holder] - ranks[viewer]) * (data.chores ? -1 : 1);
  const gap = Math.abs(perWeight(holder) - perWeight(viewer)) / Math.max(perWeight(holder), perWeight(viewer)) || 0;
  const strength = 0.18 + 0.62 * Math.sqrt(gap);
  const colour = envy > 0 ? `rgba(214,69,34,${strength})` : envy < 0 ? `rgba(48,124,190,${0.8 * strength})` : '#e8ecef';
  const verdict = ['prefers her own', 'likes it exactly as much as her own', 'envies it'][envy + 1];
  const whose = viewer === holder ? 'her own share' : `the share of ${data.agents[holder].title}`;
  const text = `${data.agents[viewer].title} ${data.chores ? 'costs' : 'values'} ${whose} at ${percent(values[holder], 2)}`;
  return {value: values[holder], envy, colour, text: viewer === holder ? `${text}.` : `${text}, and ${verdict}.`};
}

export function envyMatrix() {
  if (!data.matrix.length) return element('p', {class: 'quiet'}, 'There are too many different valuations to draw.');
  return data.agents.length <= MOST_TABULATED ? envyTable() : envyPicture();
}

function envyTable() {
  const numbered = data.agents.length <= MOST_NUMBERED;
  const names = shortNames(data.agents.map(({name}) => name), HEADING_LETTERS);
  const heading = (agent, scope) => element('th', {scope, title: data.agents[agent].name}, element('span', {}, names[agent]));
  const cell = (viewer, holder) => {
    const {value, envy, colour, text} = opinion(viewer, holder);
    const kind = viewer === holder ? 'own' : envy > 0 ? 'envy' : '';
    return element('td', {class: kind, title: text, 'aria-label': text, style: `background:${colour}`}, numbered && (100 * value).toFixed(1));
  };
  const upright = Math.max(...data.agents.map(agent => agent.name.length)) * data.agents.length > 44;
  return element('table', {class: `matrix${numbered ? '' : ' dense'}${upright ? ' upright' : ''}`, style: `--columns:${data.agents.length}`},
    element('tr', {}, element('td'), ...data.agents.map((_, agent) => heading(agent, 'col'))),
    ...data.agents.map((_, viewer) =>
      element('tr', {}, heading(viewer, 'row'), ...names.map((name, holder) => cell(viewer, holder)))));
}

function envyPicture() {
  const count = data.agents.length;
  const cells = Math.min(count, 360);
  const side = Math.floor(720 / cells);
  const canvas = element('canvas', {class: 'matrix', width: cells * side, height: cells * side, role: 'img', 'aria-label': 'The envy matrix'});
  const context = canvas.getContext('2d');
  const agentAt = fraction => Math.max(0, Math.min(count - 1, Math.floor(fraction * count)));
  const drawn = side > 6 ? side - 1 : side;
  for (let row = 0; row < cells; row++) {
    for (let column = 0; column < cells; column++) {
      context.fillStyle = row === column ? '#5b6670' : opinion(agentAt((row + 0.5) / cells), agentAt((column + 0.5) / cells)).colour;
      context.fillRect(column * side, row * side, drawn, drawn);
    }
  }
  canvas.addEventListener('mousemove', ({offsetX, offsetY}) => {
    canvas.title = opinion(agentAt(offsetY / canvas.clientHeight), agentAt(offsetX / canvas.clientWidth)).text;
  });
  return element('div', {}, canvas, cells < count && element('p', {class: 'quiet'}, `Drawn for ${cells} agents spread evenly over the ${count}.`));
}
