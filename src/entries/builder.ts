import './guard.js';
import { defineBuilder } from '../elements/builder/define.js';
import './index.js';

defineBuilder();

export { Builder, type InsertEvent } from '../elements/builder/builder.js';
export { Preview } from '../elements/builder/preview/preview.js';
