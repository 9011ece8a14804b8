// What `$name` stands for in a template, and who supplied it.
import { plainText, type Output } from '../markup/output.js';
import { trustIn, type Trust } from '../markup/trust.js';
import { isDefault, listOf, plainName } from './attr-types.js';
import { CALLS_OF, type TypedContent } from './run/content.js';
import type { Call, Content, RawAttrs } from './spec.js';

export interface Variable {
  readonly value: Output;
  readonly trust: Trust;
}

export type Variables = ReadonlyMap<string, Variable>;

const MISSING: Variable = { value: undefined, trust: 'full' };

export const lookUp = (variables: Variables, name: string): Variable =>
  variables.get(plainName(name)) ?? MISSING;

export function isSet(value: Output): boolean {
  if (Array.isArray(value)) return value.length > 0;
  if (value && typeof value === 'object') return /\S/.test((value as Content).markup);
  return !/^\s*(?:0|false|no|off)?\s*$/i.test(String(value ?? ''));
}

/** `attrs` and `content` are those of `call`, unless a handler has changed them on their way to the template. */
export function variablesOf(
  attrs: RawAttrs,
  content: Content | null,
  call: Pick<Call, 'attrs' | 'trustOf'>,
  outer?: Variables,
): Variables {
  /** What a handler made may have been made from any part of the call. */
  const leastTrust = (): Trust =>
    [call.trustOf(), trustIn(content), ...Object.keys(call.attrs).map((key) => call.trustOf(key))].includes(
      'limited',
    )
      ? 'limited'
      : 'full';
  const trustOf = (key: string) =>
    attrs[key] === call.attrs[key] ? call.trustOf(key) : isDefault(attrs, key) ? 'full' : leastTrust();

  const variables = new Map(outer);
  for (const [key, value] of Object.entries(attrs))
    variables.set(plainName(key), { value, trust: trustOf(key) });
  // A bare word is true for data-if, as it is for a boolean, even where its default is no.
  for (let index = 0; index in attrs; index++) {
    const word = String(attrs[index]);
    if (/\D/.test(word) && !isSet(lookUp(variables, word).value))
      variables.set(plainName(word), { value: true, trust: trustOf(String(index)) });
  }
  return variables.set('content', {
    value: content,
    trust: content ? (trustIn(content) ?? leastTrust()) : 'full',
  });
}

/** The variables for each turn of a loop: over the calls of `name` in the content, or else over a list. */
export function* turnsOf(name: string, variables: Variables): Generator<Variables> {
  const key = plainName(name);
  const turn = (inner: Variables, item: Variable, index: number) =>
    new Map(inner)
      .set(key, item)
      .set('item', item)
      .set('index', { value: index + 1, trust: 'full' });
  const content = lookUp(variables, 'content').value as Partial<TypedContent> | null;
  const calls = /^(?:content|calls|)$/.test(key) ? content?.calls : content?.[CALLS_OF]?.(name.toLowerCase());
  if (calls?.length) {
    for (const [index, call] of calls.entries()) {
      const inner = variablesOf(call.attrs, call.content, call, variables);
      yield turn(inner, lookUp(inner, 'content'), index);
    }
  } else if (key !== 'content') {
    const { value: list, trust } = lookUp(variables, key);
    const items = Array.isArray(list) ? (list as string[]).filter(Boolean) : listOf(plainText(list));
    for (const [index, value] of items.entries()) yield turn(variables, { value, trust }, index);
  }
}
