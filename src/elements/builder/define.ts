import { define } from '../define.js';
import { Builder } from './builder.js';
import { Preview } from './preview/preview.js';

export function defineBuilder(): void {
  define('sc-preview', Preview);
  define('sc-builder', Builder);
}
