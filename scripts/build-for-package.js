// npm's `prepare`: the only script that it runs before packing a clone of a git URL. It also runs it after
// every `npm install` and `npm ci` in a checkout, where a build would only cost time.
import { realpathSync } from 'node:fs';
import { ROOT } from './commands.js';
import { buildIfNeeded } from './prepare.js';

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;
const forAnotherProject = realpathSync.native(project) !== realpathSync.native(ROOT);

if (command === 'pack' || command === 'publish' || forAnotherProject) buildIfNeeded();
