import { defineWidget } from '../widget-type.js';

export const text = defineWidget({ description: 'Its own content.', render: () => undefined });
