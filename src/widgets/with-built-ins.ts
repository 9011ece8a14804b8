// The registry's look-ups for `sidecode/library`, which may be used without an entry that adds the types.
import * as registry from './registry.js';
import { addBuiltInTypes } from './types/index.js';

export const findType: typeof registry.findType = (type) => {
  if (!registry.findType(type)) addBuiltInTypes();
  return registry.findType(type);
};

export const requireType: typeof registry.requireType = (type) =>
  findType(type) ?? registry.requireType(type);
