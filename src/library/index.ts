import type { AnyDefinition } from '../shortcode/index.js';

/** Every built-in shortcode, by tag. */
export const library: Readonly<Record<string, AnyDefinition>> = {};
