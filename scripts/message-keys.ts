import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './commands.js';

const FOLDERS = ['packages/protocol/src', 'packages/design/src', 'src-api', 'src-main', 'src-renderer'];
/** No message's source is longer. */
const MOST_CHARACTERS = 2000;

/** The key of each template that is tagged `msg` or `t`, in a script or in a component's markup. */
export function keysIn(source: string): string[] {
  const code = source.replace(/\/\*\*[\s\S]*?\*\//g, '');
  return [...code.matchAll(/(?<![\w$`\\'’-])(?<!\w\.)(?:msg|t)(?=`)/g)].map(({ index }) => {
    const rest = ts.createSourceFile('', code.slice(index, index + MOST_CHARACTERS), ts.ScriptTarget.Latest);
    const find = (node: ts.Node): ts.TemplateLiteral | undefined =>
      ts.isTaggedTemplateExpression(node) && ts.isIdentifier(node.tag)
        ? node.template
        : node.forEachChild(find);
    const template = find(rest);
    if (!template || !ts.isTemplateExpression(template)) return template?.text ?? '';
    return template.templateSpans.reduce(
      (key, { literal }, at) => `${key}{${at}}${literal.text}`,
      template.head.text,
    );
  });
}

/** Every key in the source, with a file that has it. */
export function sourceKeys(): Map<string, string> {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  ).filter((file) => /(?<!\.test|\.generated)\.ts$|\.vue$/.test(file));
  return new Map(
    files.flatMap((file) =>
      keysIn(readFileSync(join(ROOT, file), 'utf8')).map((key) => [key, file] as const),
    ),
  );
}
