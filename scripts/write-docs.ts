import { writeFile } from 'node:fs/promises';
import { modules } from '../packages/protocol/src/index.ts';
import { readPage } from './module-pages.ts';

for (const module of modules) {
  const { path, now, due } = await readPage(module);
  if (now !== due) await writeFile(path, due);
  console.log(`${now === due ? 'Unchanged' : 'Wrote'}: ${path}`);
}
