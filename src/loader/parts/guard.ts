// Imported before Lit, which reads its globals as it is imported.
import { unshadowGlobals } from '../../dom/unshadow-globals.js';

unshadowGlobals();
