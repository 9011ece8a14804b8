import type { PropertyValues } from 'lit';
import type { Tabber } from './tabber.js';

/** The valid values of each attribute that has a list of them, with the default first. */
export const CHOICES = {
  activation: ['auto', 'manual', 'hover'],
  placement: ['top', 'bottom', 'start', 'end'],
  overflow: ['scroll', 'menu', 'wrap'],
  variant: ['underline', 'pills', 'boxed'],
} as const;

export type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];

const UNITS = { collapse: 'pixels', cycle: 'seconds' };

export const warn = (host: Element, name: string, value: string, valid: string): void =>
  console.warn(`Sidecode: ${name}="${value}" is not valid. Use ${valid}.`, host);

/** Brings changed options to their exact form. One that makes no sense gets its default, and a warning. */
export function normalizeOptions(host: Tabber, changed: PropertyValues): void {
  const options = host as unknown as Record<string, string | number | null | undefined>;
  for (const [name, valid] of Object.entries<readonly string[]>(CHOICES)) {
    if (!changed.has(name)) continue;
    const typed = `${options[name] ?? ''}`;
    const value = valid.find((each) => each === typed.trim().toLowerCase());
    if (typed && !value) warn(host, name, typed, `one of ${valid.join(', ')}`);
    options[name] = value ?? valid[0];
  }
  for (const [name, unit] of Object.entries(UNITS)) {
    if (!changed.has(name)) continue;
    const typed = `${options[name] ?? 0}`;
    const value = /^\s*(\d*\.?\d+)\s*(px|s)?\s*$/i.exec(typed)?.[1];
    if (!value) warn(host, name, typed, `a number of ${unit}`);
    options[name] = Number(value ?? 0);
  }
  if (typeof host.remember === 'boolean') host.remember = host.remember ? '' : null;
}
