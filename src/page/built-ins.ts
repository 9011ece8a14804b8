import type { AnyDefinition } from '../shortcode/spec.js';

/** A built-in as it is under `data-prefix`: its example calls the built-ins by their new names. */
export const withPrefix = (
  definition: AnyDefinition,
  prefix: string,
  isBuiltIn: (tag: string) => boolean,
): AnyDefinition => ({
  ...definition,
  example: definition.example?.replace(/(?<=\[\/?)[\w-]+/g, (name) =>
    isBuiltIn(name) ? prefix + name : name,
  ),
});
