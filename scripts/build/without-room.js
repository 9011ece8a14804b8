// The scripts do not weigh what an expansion keeps: see src/dom/plain-memory.ts.
import MagicString from 'magic-string';
import { nodesIn } from './syntax-tree.js';

const WEIGHING = /^(?:if \(room\) )?(?:[\w#]+\.)*#?room\??(?:\.take|\.keep|\.\[)|^const .*\broom\??\.taken|^const \{ taken \}/;
const isStatement = ({ type }) => /^(?:ExpressionStatement|IfStatement|VariableDeclaration)$/.test(type);

export const withoutRoom = () => ({
  name: 'without-room',
  enforce: 'post',
  transform(code, id) {
    if (!id.includes('/src/shortcode/')) return null;
    const result = new MagicString(code);
    let done = 0;
    for (const { start, end } of [...nodesIn(this.parse(code))].filter(isStatement)) {
      if (start < done || !WEIGHING.test(code.slice(start, end))) continue;
      result.update(start, (done = end), ';');
    }
    if (/\bWEIGHT\./.test(result.toString())) this.error(`${id} weighs in a way that cannot be left out.`);
    return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
  },
});
