import type { AnyDefinition, Pack } from '../../shortcode/index.js';

/** One definition under each of `names`, which have spaces between them. */
export const named = (names: string, definition: AnyDefinition): Pack =>
  Object.fromEntries(names.split(' ').map((name) => [name, definition]));
