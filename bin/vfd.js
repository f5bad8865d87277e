#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';

const commandLine = new URL('../dist/main/cli.js', import.meta.url);

if (existsSync(commandLine)) {
  // Node has a compile cache from 22.8 on.
  /** @type {{ enableCompileCache?: () => unknown }} */ (module).enableCompileCache?.();
  await import(commandLine.href);
} else {
  console.error('vfd has not been built yet.\nRun `npm install`, then `npm run build`.');
  process.exitCode = 1;
}
