import type { ReactiveController } from 'lit';
import type { Behaviour } from '../behaviours.js';
import type { Context } from '../context.js';
import { keyOf } from '../selection.js';

const VERSION = 1;

function load(key: string): unknown {
  try {
    const stored = JSON.parse(localStorage.getItem(key)!) as { version?: unknown; tab?: unknown };
    return stored.version === VERSION && stored.tab;
  } catch {
    // Storage is blocked, empty or corrupt: there is nothing to restore.
  }
}

function save(key: string, tab: string): void {
  try {
    localStorage.setItem(key, JSON.stringify({ version: VERSION, tab }));
  } catch {
    // Storage is blocked or full: the tabs work without it.
  }
}

function create({ host, selection }: Context): ReactiveController {
  let loadedKey: string | undefined;
  let remembered: unknown;

  /** With no key given, whatever tells this tabber from others and is the same on the next page. */
  function storageKey(): string | undefined {
    const [first] = selection.sections;
    if (typeof host.remember !== 'string' || !first) return;
    const container = host.matches('[data-sc-made]:only-child') && host.parentElement?.id;
    return `sidecode:tabs:${host.remember.trim() || host.id || host.sidebar || container || keyOf(first)}`;
  }

  selection.starts.push(() => {
    const key = storageKey();
    // Read once, so that what the visitor does in another window does not change this one.
    if (key !== loadedKey) remembered = key && load(key);
    loadedKey = key;
    return selection.where((section) => keyOf(section) === remembered);
  });

  selection.onChange((cause) => {
    const key = storageKey();
    if (key && cause !== 'cycle') save(key, keyOf(selection.open!));
  });

  return {};
}

/** `remember`: keeps the open tab in `localStorage`, and starts there on the next page. */
export const remember: Behaviour = { attribute: 'remember', create };
