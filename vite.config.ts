import fs from 'node:fs';
import { defineConfig, type UserConfig } from 'vite';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { NEVER_LOWERED, TARGETS } from './scripts/build/browsers.js';

const { version, exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));

const shared = {
  logLevel: 'warn',
  publicDir: false,
  define: { SIDECODE_VERSION: JSON.stringify(version) },
  plugins: [minifyTemplates()],
  css: { lightningcss: { exclude: NEVER_LOWERED } },
} satisfies UserConfig;

// On a slow machine, each build would print where its time went.
const checks = { bundlerTimings: false };

const output = {
  target: TARGETS,
  cssTarget: TARGETS,
  cssMinify: true,
  sourcemap: true,
  emptyOutDir: false,
} satisfies UserConfig['build'];

/** The files behind package.json's `exports`: one per source file, so that bundlers drop what is unused. */
function modules(): UserConfig {
  const entry = Object.values<{ default?: string }>(exports).flatMap(
    (target) => target.default?.replace('./dist/modules', 'src').replace(/js$/, 'ts') ?? [],
  );
  return {
    ...shared,
    build: {
      ...output,
      outDir: 'dist/modules',
      minify: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: {
        external: /^(lit|@lit\/)/,
        checks,
        output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
      },
    },
  };
}

/** One self-contained script. It is pure ASCII, so that a page's encoding does not matter. */
function classicScript(name: string): UserConfig {
  return {
    ...shared,
    build: {
      ...output,
      outDir: 'dist',
      minify: 'terser',
      terserOptions: { ecma: 2020, compress: { passes: 3 }, format: { ascii_only: true, comments: false } },
      rolldownOptions: {
        input: `src/entries/${name}.script.ts`,
        checks,
        // Importing `lit` would bring its templates along, even where only ReactiveElement is used.
        treeshake: { moduleSideEffects: (id) => !id.includes('node_modules') },
        output: { format: 'iife', strict: true, entryFileNames: `${name}.js` },
      },
    },
  };
}

/** The mode is `modules`, or the name of a classic script. */
export default defineConfig(({ mode }) => (mode === 'modules' ? modules() : classicScript(mode)));
