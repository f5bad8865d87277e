import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Each script in this folder is a benchmark. A process of its own keeps one's heap out of the next one's figures. */
const names = readdirSync(new URL('.', import.meta.url))
  .flatMap((file) => /^([a-z]+)\.ts$/.exec(file)?.[1] ?? [])
  .filter((name) => name !== 'run');
const [chosen, ...rest] = process.argv.slice(2);

if (chosen !== undefined && !names.includes(chosen)) {
  console.error(`There is no benchmark called "${chosen}". Choose one of ${names.join(', ')}.`);
  process.exit(2);
}
for (const name of chosen === undefined ? names : [chosen]) {
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  const hook = new URL('support/raw-imports.ts', import.meta.url).href;
  const flags = [...process.execArgv, '--import', hook, '--expose-gc'];
  if (spawnSync(process.execPath, [...flags, script, ...rest], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
