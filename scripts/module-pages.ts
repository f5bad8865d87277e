import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { CommandInfo, DisplayModule, FieldInfo } from '../packages/protocol/src/index.ts';

const escaped = (text: string): string => text.replace(/[\\|*_<`]/g, '\\$&');

function valuesOf(field: FieldInfo): string {
  switch (field.kind) {
    case 'number':
      return `${field.min}–${field.max}`;
    case 'choice':
      return escaped(field.choices.join(', '));
    case 'flag':
      return 'true, false';
    case 'bytes': {
      const { minLength, maxLength } = field;
      return `${minLength === maxLength ? '' : `${minLength}–`}${maxLength} bytes`;
    }
  }
}

function commandRow({ section, title, name, syntax, fields }: CommandInfo): string {
  const values = fields.map((field) => `\`${field.name}\` ${valuesOf(field)}`).join('; ');
  return `| ${section} | ${escaped(title)} | \`${name}\` | \`${syntax}\` | ${values} |`;
}

function fill(page: string, marker: string, lines: readonly string[]): string {
  const [open, close] = [`<!-- ${marker} -->`, `<!-- /${marker} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`A module's page needs ${open} and then ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${lines.join('\n')}\n\n${page.slice(end)}`;
}

/** The page with what stands between its markers made anew from the module's declarations. */
export function fillPage(page: string, { commands, spec }: DisplayModule): string {
  const head = ['| Section | Command | Name | Bytes | Fields |', '|---|---|---|---|---|'];
  const assumptions = spec.assumptions.map(({ id, text }) => `- \`${id}\`: ${escaped(text)}`);
  return fill(fill(page, 'commands', [...head, ...commands.map(commandRow)]), 'assumptions', assumptions);
}

/** A module's page as it is, and as it should be. */
export async function readPage(module: DisplayModule): Promise<{ path: string; now: string; due: string }> {
  const path = fileURLToPath(new URL(`../docs/modules/${module.spec.id}.md`, import.meta.url));
  const now = await readFile(path, 'utf8');
  const due = await format(fillPage(now, module), { ...(await resolveConfig(path)), filepath: path });
  return { path, now, due };
}
