import { addBehaviour } from '../behaviours.js';
import { accordion } from './accordion.js';
import { cycle } from './cycle.js';
import { hash } from './hash.js';
import { hover } from './hover.js';
import { menu } from './menu.js';
import { remember } from './remember.js';

/** Adds every optional behaviour, for a build that holds them all. */
export function addOptionalBehaviours(): void {
  for (const behaviour of [accordion, cycle, hash, hover, menu, remember]) addBehaviour(behaviour);
}
