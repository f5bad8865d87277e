// Lists the messages that have no Japanese, and the Japanese that no message uses. `--prune` removes the latter.
import { writeFileSync } from 'node:fs';
import japanese from '../src-renderer/language/ja.json';
import { sourceKeys } from './message-keys.ts';

const keys = sourceKeys();
const entries = Object.entries(japanese);
const missing = [...keys].filter(([key]) => /[A-Za-z]{2}/.test(key) && !Object.hasOwn(japanese, key));
const unused = process.argv.includes('--prune') ? [] : entries.filter(([key]) => !keys.has(key));

if (process.argv.includes('--prune')) {
  const kept = entries.filter(([key]) => keys.has(key)).sort(([a], [b]) => (a < b ? -1 : 1));
  const path = new URL('../src-renderer/language/ja.json', import.meta.url);
  writeFileSync(path, `${JSON.stringify(Object.fromEntries(kept), null, 2)}\n`);
}
for (const [key, file] of missing) console.log(`${file}: no Japanese for ${JSON.stringify(key)}`);
for (const [key] of unused) console.log(`ja.json: nothing uses ${JSON.stringify(key)}`);
console.log(`${keys.size} messages, ${missing.length} without Japanese, ${unused.length} entries unused.`);
process.exitCode = missing.length + unused.length > 0 ? 1 : 0;
