import { registerPlugin, registerWithPage } from '../elements/builder/tinymce/plugin.js';
import './builder.js';

registerWithPage();

export { registerPlugin };
