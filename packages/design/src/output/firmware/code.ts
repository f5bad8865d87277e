import { wordsOf } from './link.ts';

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/** A static function. It marks the parameters that its body does not use, of which a compiler would warn. */
export function cFunction(head: string, body: readonly string[]): string {
  const used = new Set(wordsOf(body.join('\n')));
  const unused = (head.match(/\w+(?=[,)])/g) ?? []).filter((name) => !used.has(name));
  const marks = unused.length > 0 ? [`${unused.map((name) => `(void)${name}`).join(', ')};`] : [];
  return [`static ${head} {`, ...indent([...marks, ...body]), '}'].join('\n');
}

/** Declares those of the pointers to views that the lines use, from the C for each. */
export function withViews(views: Record<string, string>, lines: readonly string[]): string[] {
  const used = new Set(wordsOf(lines.join('\n')));
  const needed = Object.entries(views).filter(([name]) => used.has(name));
  return [...needed.map(([name, value]) => `const vfd_view *${name} = ${value};`), ...lines];
}

export const BOTH_VIEWS = { now: '&display->now', shown: '&display->shown' };

/** A switch with the cases that have lines, or nothing if none has. */
export function cSwitch(on: string, cases: readonly (readonly [string, readonly string[]])[]): string[] {
  const lines = cases.flatMap(([label, body]) => {
    if (body.length === 0) return [];
    return [`case ${label}:`, ...indent(body.at(-1)?.startsWith('return') ? body : [...body, 'break;'])];
  });
  return lines.length > 0 ? [`switch (${on}) {`, ...indent(lines), '}'] : [];
}
