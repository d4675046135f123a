// The ticks in the list, which the browser's storage keeps over a reload.
import {data} from 'data.js';
import {byId} from 'dom.js';

const storageKey = `graphcake-ticks-${data.key}`;

/** Runs an access to the storage, which a browser may refuse to a file or in private mode. */
function stored(access) {
  try {
    return access(localStorage);
  } catch {
    byId('storage-trouble').textContent = 'This browser will not keep your ticks once the page is closed.';
    return null;
  }
}

/** Each entry is {row, box, items}. A task that has items is done when they all are, and its box ticks them all. */
export function keepTicks(tasks, onChange) {
  const jobs = tasks.flatMap(task => task.items.length ? task.items : [task]);
  const items = tasks.flatMap(task => task.items);
  const counted = items.length ? items : jobs;

  function show() {
    for (const {box, items: own} of tasks.filter(task => task.items.length)) {
      box.checked = own.every(item => item.box.checked);
      box.indeterminate = !box.checked && own.some(item => item.box.checked);
    }
    for (const {row, box} of [...tasks, ...items]) row.classList.toggle('done', box.checked);
    const done = counted.filter(job => job.box.checked).length;
    byId('progress').textContent = `${done} of ${counted.length} done`;
    byId('clear').hidden = !jobs.some(job => job.box.checked);
    onChange();
  }

  function load() {
    const ticks = stored(storage => storage.getItem(storageKey)) ?? '';
    jobs.forEach(({box}, at) => {
      box.checked = ticks[at] === '1';
    });
    show();
  }

  function save() {
    stored(storage => storage.setItem(storageKey, jobs.map(({box}) => Number(box.checked)).join('')));
    show();
  }

  byId('tasks').addEventListener('change', ({target}) => {
    for (const item of tasks.find(task => task.box === target)?.items ?? []) item.box.checked = target.checked;
    save();
  });
  byId('clear').addEventListener('click', () => {
    if (!confirm('Clear all ticks?')) return;
    for (const {box} of jobs) box.checked = false;
    save();
  });
  // The same page may be open in a second tab, which must not overwrite these ticks with older ones.
  addEventListener('storage', ({key}) => key === storageKey && load());
  load();
}
