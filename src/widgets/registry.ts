import type { AttrSpecs } from '../shortcode/index.js';
import { nearest } from '../shortcode/nearest.js';
import { keyOf } from './type-key.js';
import { builtInTypes } from './types/index.js';
import type { AnyWidgetType, WidgetType } from './widget-type.js';

export type ListedWidgetType = AnyWidgetType & { readonly type: string };

export interface Widgets {
  /** Adds a type, or replaces one. Widgets of that type that are already on the page render again. */
  add<const Specs extends AttrSpecs>(type: string, definition: WidgetType<Specs>): void;
  list(): ListedWidgetType[];
}

const types = new Map(
  Object.entries(builtInTypes).map(([type, definition]) => [type, { ...definition, type }]),
);

/** Each is called after every `add`. */
export const typeListeners = new Set<() => void>();

export const findType = (type: string): ListedWidgetType | undefined => types.get(keyOf(type));

/** Like `findType`, but an unknown type throws an error that names the nearest one. */
export function requireType(type: string): ListedWidgetType {
  const found = findType(type);
  if (found) return found;
  throw new Error(
    `There is no widget type "${type}". The nearest is "${nearest(keyOf(type), types.keys())}".`,
  );
}

export const widgets: Widgets = {
  add(type, definition) {
    if (typeof type !== 'string' || !keyOf(type) || typeof definition?.render !== 'function')
      throw new TypeError(`The widget type "${type}" needs a name and a render function.`);
    types.set(keyOf(type), { ...definition, type });
    for (const listener of typeListeners) listener();
  },
  list: () => [...types.values()],
};
