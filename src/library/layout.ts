// Shortcodes that arrange their content.
export { accordion, item, toggle } from './layout/accordion.js';
export { column, columns } from './layout/columns.js';
export { tab, tabs } from './layout/tabs.js';
