export { translate, type Words } from '../words/words.js';
