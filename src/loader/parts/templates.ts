import { Templates } from '../../page/templates.js';
import { expander, shortcodes } from './expander.js';

expander.takeTemplates(new Templates(shortcodes));
