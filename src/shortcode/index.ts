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
  type CurrentPost,
  type Definition,
  type Handler,
  type InnerCall,
  type Input,
  type Pack,
  type PostDetails,
  type RawAttrs,
  type Run,
  type Spec,
  type Test,
} from './spec.js';
export { template } from './template.js';
