// What only some sites need. The builds for pages put a file of src/dom in the place of this one.
import { salvage } from './salvage/salvage.js';
import type { AnyDefinition } from './spec.js';

export interface Optional {
  salvage?: AnyDefinition;
}

export const optional: Optional = { salvage };
