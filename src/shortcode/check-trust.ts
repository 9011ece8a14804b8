// What an author with limited trust may give as an attribute.
import { Denial } from '../markup/trust.js';
import { checkScheme } from '../markup/url-policy.js';
import { isPositional, plainName, readValue } from './attr-types.js';
import type { AttrSpec, AttrSpecs, Call } from './spec.js';

function checkValue(name: string, spec: AttrSpec, text: string): void {
  const { privileged, type } = spec;
  let value: unknown = text;
  try {
    value = readValue(name, spec, text);
  } catch {
    // A blank counts as no value. Any other mistake is judged as it was typed.
    if (!text.trim()) return;
  }
  if (value === '' || value === false) return;
  if (privileged === true) throw new Denial(`the attribute ${name}`);
  if (privileged && privileged(String(value))) throw new Denial(`${name}="${text.slice(0, 80)}"`);
  if (type === 'url') checkScheme(String(value));
}

/**
 * Throws if an author with limited trust supplied a value that `specs` marks as privileged, or a URL with a scheme
 * that authors may not use. Every spelling of a name is looked at, since a handler may pass them all on.
 */
export function checkTrust(specs: AttrSpecs | undefined, call: Pick<Call, 'attrs' | 'trustOf'>): void {
  for (const name in specs) {
    const spec = specs[name]!;
    if (!spec.privileged && spec.type !== 'url') continue;
    for (const [key, value] of Object.entries(call.attrs)) {
      if (value == null || call.trustOf(key) === 'full') continue;
      const spelled = spec.type === 'boolean' && isPositional(key) ? String(value) : key;
      if (plainName(spelled) === plainName(name)) checkValue(name, spec, String(value));
    }
  }
}
