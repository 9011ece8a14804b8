export type { Trust } from '../markup/trust.js';
export type { AliasDefaults, Filters, Orphans } from './catalog.js';
export { ShortcodeError } from './errors.js';
export { stringify } from './grammar/stringify.js';
export type { ParsedCall } from './inspect.js';
export { Shortcodes, type Listed, type ShortcodesOptions } from './shortcodes.js';
export {
  defineShortcode,
  type AnyDefinition,
  type AttrSpec,
  type AttrSpecs,
  type AttrsOf,
  type AttrType,
  type AttrValue,
  type Call,
  type Content,
  type Definition,
  type Handler,
  type InnerCall,
  type RawAttrs,
  type Spec,
} from './spec.js';
export { template } from './template.js';
