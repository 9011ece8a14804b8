import path from 'node:path';
import { pathToFileURL } from 'node:url';

export const MODULES = 'dist/modules';

/** Imports a module that the build has written. */
export const built = (file) => import(pathToFileURL(path.resolve(MODULES, file)));
