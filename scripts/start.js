import { buildIfNeeded, installIfNeeded } from './prepare.js';

installIfNeeded();
buildIfNeeded();

// npm runs scripts from the root, but a project's path is relative to where the user typed it.
process.chdir(process.env.INIT_CWD ?? '.');
process.argv.splice(2, 0, 'studio');
await import('../bin/vfd.js');
