// Talks to the server.
const MEGABYTE = 1e6;
const SHAPEFILE_SIDE = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;

// The cookie has taken over from the token, which should not linger in the address bar.
if (new URLSearchParams(location.search).has('token')) history.replaceState(null, '', location.pathname + location.hash);

/** Resolves to the response. A failure carries the options that it mentions. */
export async function request(method, path, body) {
  const isData = body !== undefined && !(body instanceof Blob);
  const response = await fetch(`/api/${path}`, {method, headers: {Accept: 'application/json'}, body: isData ? JSON.stringify(body) : body}).catch(() => {
    throw new Error('GraphCake has stopped. Start it again, and go on in the page that it opens: all that was saved is there.');
  });
  if (response.ok) return response;
  const {message, options} = await response.json().catch(() => ({message: `The server answered with status ${response.status}.`}));
  throw Object.assign(new Error(message), {options, status: response.status});
}

export const ask = async (method, path, body) => JSON.parse(await (await request(method, path, body)).text() || 'null');
export const projectPath = id => `projects/${encodeURIComponent(id)}`;
export const stemOf = name => name.replace(/^.*\//, '').replace(/(?<=.)\..*/, '');

/** Returns the file that stands for all that were dropped: of a shapefile's parts, the .shp. */
export const mainFile = files => files.find(({name}) => !SHAPEFILE_SIDE.test(name)) ?? files[0];

/** Numbers names alike until none has the stem of a file in the project, so that a shapefile's parts stay together. */
export async function freeNames(id, wanted) {
  const taken = (await ask('GET', projectPath(id))).files.map(name => stemOf(name).toLowerCase());
  const plain = wanted.map(name => name.replace(/[\p{Cc}/\\:*?"<>|]/gu, '-').replace(/^[. ]+|[. ]+$/g, ''));
  for (let number = 1; ; number++) {
    const names = plain.map(name => name.replace(/^[^.]*/, stem => number === 1 ? stem : `${stem}-${number}`));
    if (!names.some(name => taken.includes(stemOf(name).toLowerCase()))) return names;
  }
}

export function checkFiles(files, {largestUpload}) {
  const large = files.find(({size}) => size > largestUpload);
  if (large) throw new Error(`${large.name} is larger than the limit of ${largestUpload / MEGABYTE} MB; zip it, or cut out the area you need.`);
  if (files.filter(({name}) => !SHAPEFILE_SIDE.test(name)).length > 1) throw new Error('Add one file at a time, or all the parts of one shapefile.');
}

/** Adds files to a project, and resolves to the name there of the main one. */
export async function upload(id, files) {
  const names = await freeNames(id, files.map(({name}) => name));
  const kept = await Promise.all(files.map((file, at) => ask('POST', `${projectPath(id)}/files?name=${encodeURIComponent(names[at])}`, file)));
  return kept[files.indexOf(mainFile(files))];
}

export const limitOf = ({largestUpload}) => `up to ${largestUpload / MEGABYTE}\u00a0MB`;
