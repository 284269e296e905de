import { parser } from '@lezer/python';
import { msg } from '../../../../model/message';
import { NotationError } from '../../draft';
import { MOST_NESTING, tooDeep } from '../common/tokens';

/** A node of Lezer's tree, without comments. */
export interface PythonNode {
  name: string;
  text: string;
  line: number;
  children: PythonNode[];
}

const MOST_TREE_DEPTH = 3 * MOST_NESTING;
const STRINGS_AND_COMMENTS = /#.*|"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/g;

/** Takes out what the grammar does not know, line for line: notebook magics, Python 2's print, and the point of `1.`. */
function plainPython(source: string) {
  const code = source
    .replace(STRINGS_AND_COMMENTS, (found) => found.replace(/[^\n]/g, found[0] === '#' ? ' ' : '"'))
    .split('\n');
  let [depth, isPython2, isContinued, isPrinting] = [0, false, false, false];
  const lines = source.split('\n').map((line, i) => {
    const isStart = depth === 0 && !isContinued;
    const magic = isStart && /^(\s*)(?:[%!]|pip install )/.exec(code[i]);
    if (magic && /^\s*%(run|load|store)\b/.test(line)) return `${magic[1]}exec()`;
    if (magic) return `${magic[1]}pass`;
    for (const letter of code[i]) {
      if ('([{'.includes(letter) && ++depth > MOST_NESTING) throw tooDeep(i + 1);
      if (')]}'.includes(letter)) depth = Math.max(0, depth - 1);
    }
    isContinued = code[i].endsWith('\\');
    if (!isStart && isPrinting) return '';
    const print = isStart && /^(\s*)print(?:\s+[^\s(=]|")/.exec(code[i]);
    isPrinting = !!print;
    isPython2 ||= isPrinting;
    if (print) return `${print[1]}print()`;
    return line.replace(/\b\d[\d_]*\.(?=[eE][-+]?\d|[^\w.]|$)/g, (number, at) =>
      code[i][at] === number[0] && code[i][at - 1] !== '.' ? `${number}0` : number,
    );
  });
  // Code copied out of a page is often indented as a whole.
  const margin = /^[ \t]*/.exec(code.find((line) => line.trim()) ?? '')?.[0] ?? '';
  return {
    text: `${lines.map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line)).join('\n')}\n`,
    isPython2,
  };
}

export function parsePython(source: string): { script: PythonNode; comments: Map<number, string>; isPython2: boolean } {
  const { text, isPython2 } = plainPython(source);
  const comments = new Map<number, string>();
  const root: PythonNode = { name: '', text: '', line: 1, children: [] };
  const open = [root];
  let [line, counted] = [1, 0];
  const lineAt = (at: number) => {
    for (; counted < at; counted++) if (text[counted] === '\n') line++;
    return line;
  };
  let tree: ReturnType<typeof parser.parse>;
  try {
    tree = parser.configure({ strict: true }).parse(text);
  } catch (error) {
    const at = Number(/\d+$/.exec((error as Error).message)?.[0] ?? 0);
    throw new NotationError(
      msg('python.syntax', 'This is not Python that can be read.'),
      lineAt(Math.min(at, text.trimEnd().length)),
    );
  }
  tree.iterate({
    enter({ name, from, to, type }) {
      const part = { name, text: text.slice(from, to), line: lineAt(from), children: [] };
      if (type.isError)
        throw new NotationError(msg('python.syntax', 'This is not Python that can be read.'), part.line);
      if (open.length > MOST_TREE_DEPTH) throw tooDeep(part.line);
      if (name === 'Comment') comments.set(part.line, part.text);
      else open[open.length - 1].children.push(part);
      open.push(part);
    },
    leave: () => void open.pop(),
  });
  return { script: root.children[0], comments, isPython2 };
}

/** The parts between separators. An empty last group is dropped. */
export function split(parts: readonly PythonNode[], separator = ','): PythonNode[][] {
  const groups: PythonNode[][] = [[]];
  for (const part of parts) {
    if (part.name === separator) groups.push([]);
    else groups[groups.length - 1].push(part);
  }
  return groups.filter((group) => group.length > 0);
}
