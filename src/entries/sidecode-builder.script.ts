import './guard.js';
import { defineBuilder } from '../elements/builder/define.js';
import { registerWithPage } from '../elements/builder/tinymce/plugin.js';

defineBuilder();
// So TinyMCE can load this file by itself, as an external plugin.
registerWithPage();
