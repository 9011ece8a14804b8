import fs from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const ELEMENTS = {
  'sc-tabber': 'tabber/tabber',
  'sc-widget': 'widget/sc-widget',
  'sc-builder': 'builder/builder',
  'sc-preview': 'builder/preview/preview',
};

/** Lit's callbacks and private members are no part of an element's API. */
const isPublic = ({ name, static: isStatic, privacy = 'public' }) =>
  privacy === 'public' && !isStatic && !/^#|Callback$/.test(name);

/** Writes dist/custom-elements.json from the comments of the elements' classes. */
export function writeManifest() {
  const modules = Object.entries(ELEMENTS).map(([tagName, file]) => {
    const source = `src/elements/${file}.ts`;
    const parsed = ts.createSourceFile(source, fs.readFileSync(source, 'utf8'), ts.ScriptTarget.Latest, true);
    const [{ declarations }] = create({ modules: [parsed], plugins: litPlugin() }).modules;
    const element = declarations.find(({ kind }) => kind === 'class');
    const path = `dist/modules/entries/${file.split('/')[0]}.js`;
    const declaration = { name: element.name, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [
        { ...element, tagName, customElement: true, members: element.members?.filter(isPublic) },
      ],
      exports: [
        { kind: 'js', name: element.name, declaration },
        { kind: 'custom-element-definition', name: tagName, declaration },
      ],
    };
  });
  fs.writeFileSync('dist/custom-elements.json', JSON.stringify({ schemaVersion: '1.0.0', modules }, null, 2));
}
