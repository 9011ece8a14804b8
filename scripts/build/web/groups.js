// Left alone, the bundler makes a file for each set of entries that share some code, and each file is a request.
// This takes those chunks, and decides on fewer files in which a page still gets little that it does not use.
import { BASES } from './plan.js';

/** For each chunk, the names of the entries that need it. */
function usersOf(chunks) {
  const byFile = new Map(chunks.map((chunk) => [chunk.fileName, chunk]));
  const users = new Map(chunks.map((chunk) => [chunk, new Set()]));
  function reach(chunk, entry) {
    if (users.get(chunk).has(entry)) return;
    users.get(chunk).add(entry);
    for (const file of chunk.imports) reach(byFile.get(file), entry);
  }
  for (const chunk of chunks) if (chunk.isEntry || chunk.isDynamicEntry) reach(chunk, chunk.name);
  return users;
}

/** Code that bases share goes by those bases. A source is only ever fetched for a widget or for the expander. */
function groupOfBases(bases) {
  if (bases.join() === 'source,widget') return 'source';
  if (bases.length === 1 || bases.join() === 'tabber,widget') return bases.join('-and-');
  // What tabs share with more than widgets is a few small helpers.
  return bases.includes('tabber') ? 'common' : 'content';
}

/** The name of the part for each module, by its id. */
export function groupsOf(chunks, { files, generated }) {
  const users = usersOf(chunks);
  const usersOfBase = (base) =>
    users.get(chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(`/parts/${base}.ts`))));
  /** The entries that are fetched only beside a base. */
  const followers = [
    ...generated.filter(({ kind }) => kind === 'language'),
    ...chunks.filter(({ isDynamicEntry }) => isDynamicEntry),
  ].map(({ name }) => name);

  function groupOf(chunk) {
    const its = users.get(chunk);
    if (its.has('loader')) return 'loader';
    const bases = BASES.filter((base) => its.has(base));
    const comesAnyway = (entry) =>
      followers.includes(entry) || bases.some((base) => usersOfBase(base).has(entry));
    if (bases.length && [...its].every(comesAnyway)) return groupOfBases(bases);
    // What most of a base's users need comes with that base.
    const commonBase = BASES.find(
      (base) =>
        [...its].every((entry) => usersOfBase(base).has(entry)) && its.size > usersOfBase(base).size / 2,
    );
    if (commonBase && !bases.length) return commonBase;
    // A definition stays with what registers it, unless that would bring a base which its neighbours do not need.
    const [own] = generated
      .filter(({ home }) => chunk.moduleIds.includes(home))
      .sort((one, other) => one.bases.length - other.bases.length);
    if (own) return own.name;
    const entry = chunk.moduleIds
      .map((id) => /\/loader\/parts\/(\w+)\.ts$/.exec(id)?.[1])
      .find((name) => files[name]);
    if (entry || chunk.isEntry || chunk.isDynamicEntry) return entry ?? chunk.name;
    const folder = /\/src\/((?:library|widgets)(?:\/\w+)*)\//.exec(chunk.moduleIds.at(-1))?.[1];
    return `shared-${folder && !bases.length ? folder.replaceAll('/', '-') : chunk.name}`;
  }
  return new Map(chunks.flatMap((chunk) => chunk.moduleIds.map((id) => [id, groupOf(chunk)])));
}

/** The same for the modules that only packs use. */
export function packGroupsOf(chunks, { generated }) {
  const groupOf = ({ moduleIds, isEntry, isDynamicEntry, name }) =>
    generated.find(({ home, bases }) => moduleIds.includes(home) && !bases.length)?.name ??
    (isEntry || isDynamicEntry ? name : `shared-pack-${name}`);
  return new Map(chunks.flatMap((chunk) => chunk.moduleIds.map((id) => [id, groupOf(chunk)])));
}
