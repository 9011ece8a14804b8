import { define } from '../elements/define.js';
import { Tabber } from '../elements/tabber/tabber.js';

define('sc-tabber', Tabber);

export { Tabber };
export type { TabChange, TabChangeEvent } from '../elements/tabber/events.js';
export { translate, type Words } from '../words/words.js';
export type {} from '../elements/jsx.js';
