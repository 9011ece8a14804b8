import { translate } from '../words/words.js';

Object.assign(window, { Sidecode: { translate } });
