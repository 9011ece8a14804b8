// Only the builder shows the descriptions of the built-ins' attributes. So they move from sidecode.js, which every
// visitor gets, to sidecode-builder.js.
import MagicString from 'magic-string';
import { built } from './built.js';
import { nodesIn } from './syntax-tree.js';

/** Leaves them out. An object with a description but no `render` is an attribute. */
export const withoutHints = () => ({
  name: 'without-hints',
  enforce: 'post',
  transform(code, id) {
    if (!/\/src\/(?:library|widgets)\/.*\.ts$/.test(id)) return null;
    const result = new MagicString(code);
    for (const { type, properties } of nodesIn(this.parse(code))) {
      const named = (name) => type === 'ObjectExpression' && properties.find(({ key }) => key?.name === name);
      const hint = named('description');
      if (hint?.value?.type === 'Literal' && !named('render') && !named('example'))
        result.remove(hint.start, code[hint.end] === ',' ? hint.end + 1 : hint.end);
    }
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
});

/** What src/elements/builder/model/hints.ts describes. It reads dist/modules/. */
export async function attributeHints() {
  const { library } = await built('library/index.js');
  const { builtInTypes } = await built('widgets/types/index.js');
  const hintsOf = ({ description, attrs, options = attrs }) => [
    description,
    Object.fromEntries(Object.entries(options ?? {}).map(([name, spec]) => [name, spec.description])),
  ];
  return Object.fromEntries([library, builtInTypes].flatMap(Object.values).map(hintsOf));
}
