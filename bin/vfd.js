#!/usr/bin/env node
import { existsSync } from 'node:fs';

const commandLine = new URL('../dist/main/cli.js', import.meta.url);

if (existsSync(commandLine)) {
  await import(commandLine.href);
} else {
  console.error('vfd has not been built yet.\nRun `npm install`, then `npm run build`.');
  process.exitCode = 1;
}
