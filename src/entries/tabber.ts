import './guard.js';
import { define } from '../elements/define.js';
import { addOptionalBehaviours } from '../elements/tabber/optional/index.js';
import { isSupported } from '../elements/tabber/support.js';
import { Tabber } from '../elements/tabber/tabber.js';

addOptionalBehaviours();
if (isSupported()) define('sc-tabber', Tabber);

export { Tabber };
export type { TabChange, TabChangeEvent } from '../elements/tabber/events.js';
export { translate, type Words } from '../words/words.js';
export type {} from '../elements/jsx.js';
