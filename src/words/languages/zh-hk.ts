export { builder, default } from './zh-tw.js';
