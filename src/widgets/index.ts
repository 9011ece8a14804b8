export { widgets, type ListedWidgetType, type Widgets } from './registry.js';
export type { WidgetContext, WidgetType } from './widget-type.js';
