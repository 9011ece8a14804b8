export * from '../packs/index.js';
export { salvage } from '../shortcode/salvage/salvage.js';
export { defineRun, type RunSpec } from '../packs/shared/run.js';
export { like } from '../packs/shared/built-in.js';
export { needsServer } from '../packs/shared/definitions.js';
