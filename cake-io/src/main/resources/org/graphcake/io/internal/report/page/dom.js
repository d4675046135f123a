// Making and finding elements.

export const byId = id => document.getElementById(id);

/** Makes an element. Children that are strings become text, never markup; those that are false or empty are left out. */
export function element(tag, attributes = {}, ...children) {
  const isSvg = tag.startsWith('svg:');
  const made = isSvg ? document.createElementNS('http://www.w3.org/2000/svg', tag.slice(4)) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat()) if (child || child === 0) made.append(child);
  return made;
}

export function button(attributes, onClick, ...children) {
  const made = element('button', {type: 'button', ...attributes}, ...children);
  made.addEventListener('click', onClick);
  return made;
}

export const swatch = holder => element('span', {class: 'swatch', style: `background:${holder.colour}`});
export const nameTag = holder => element('span', {class: 'holder'}, swatch(holder), holder.title);
