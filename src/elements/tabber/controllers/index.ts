import type { Context, Controller } from '../controller.js';
import { accordion } from './accordion.js';
import { activation } from './activation.js';
import { cycle } from './cycle.js';
import { hash } from './hash.js';
import { look } from './look.js';
import { marks } from './marks.js';
import { media } from './media.js';
import { menu } from './menu.js';
import { onceAsked } from './once-asked.js';
import { remember } from './remember.js';
import { reveal } from './reveal.js';
import { scroll } from './scroll.js';
import { steadyPage } from './steady-page.js';
import { strip } from './strip.js';

/** In order: the strip is drawn before others use it, and a hash is asked for a start before storage. */
export const CONTROLLERS: readonly ((context: Context) => Controller)[] = [
  steadyPage,
  marks,
  strip,
  accordion,
  activation,
  look,
  scroll,
  onceAsked(menu, ({ overflow }) => overflow === 'menu'),
  onceAsked(cycle, (host) => host.cycle > 0),
  onceAsked(hash, (host) => host.hash),
  reveal,
  remember,
  media,
];
