// Lists the interface's English that has no Japanese yet, file by file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'vue/compiler-sfc';
import { JAPANESE } from '../src-renderer/language/ja/index.ts';
import { translateTree } from './template-text.ts';

const RENDERER = fileURLToPath(new URL('../src-renderer', import.meta.url));
/** A plain string given to a worded property or to a notice. Messages that a script assembles are not found. */
const SCRIPT_TEXT = /(?:\b(?:label|hint|description|title): |\b(?:inform|t)\()'([^'\n]*[a-z]{2}[^'\n]*)'/g;

const seen = new Set<string>();
let lacking = 0;
for (const file of readdirSync(RENDERER, { recursive: true, encoding: 'utf8' }).sort()) {
  if (!/(?<!\.test)\.(vue|ts)$/.test(file)) continue;
  const source = readFileSync(join(RENDERER, file), 'utf8');
  const texts = new Set([...source.matchAll(SCRIPT_TEXT)].map(([, text = '']) => text));
  const template = file.endsWith('.vue') ? parse(source).descriptor.template?.ast : undefined;
  if (template) translateTree(template, (text) => texts.add(text));
  const missing = [...texts].filter((text) => !seen.has(text) && !JAPANESE.has(text));
  for (const text of texts) seen.add(text);
  lacking += missing.length;
  if (missing.length > 0) console.log(`${file}\n  ${missing.join('\n  ')}`);
}
console.log(`${seen.size - lacking} of ${seen.size} strings have a translation.`);
