// Builds elements from text, never from markup, so that users' names stay text.
export const byId = id => document.getElementById(id);

/** Properties with a hyphen, and the role, are set as attributes. Children that are false or missing are left out. */
export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-') || name === 'role') node.setAttribute(name, value);
    else node[name] = value;
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** Leaves equal text alone, which a screen reader would otherwise announce again. */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Builds a node's children again only when what they show has changed, so that the focus stays where it is. */
export function rebuild(node, shown, children) {
  const key = JSON.stringify(shown);
  if (node.builtFor === key) return;
  node.builtFor = key;
  node.replaceChildren(...children());
}

/** Covers a map with a sentence, or uncovers it. */
export function cover(node, text = '', isBusy = false) {
  setText(node, text);
  node.classList.toggle('busy', isBusy);
}

export const counted = (count, noun) => `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
export const dated = time => new Date(time).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'});

/** Calls take with the files that are dropped on a node. */
export function onDrop(node, take) {
  for (const type of ['dragover', 'dragleave', 'drop']) {
    node.addEventListener(type, event => {
      if (!event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      node.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') take([...event.dataTransfer.files]);
    });
  }
}

/** Shows a report in a frame, and resolves to its interface for embedding pages. It adds no step to the Back button. */
export function loadReport(frame, address) {
  const fresh = frame.cloneNode();
  return new Promise((resolve, reject) => {
    fresh.addEventListener('load', () => {
      const report = fresh.contentWindow.graphcake;
      if (report) resolve(report);
      else reject(new Error(fresh.contentDocument?.body.textContent || 'The map could not be loaded.'));
    });
    Object.assign(fresh, {src: address, hidden: false});
    frame.replaceWith(fresh);
  });
}
