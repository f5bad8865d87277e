import { inhibitSleepWith } from '../system/awake.ts';
import { systemInhibitor } from '../system/system-inhibitor.ts';
import { runCommandLine } from './program.ts';

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

if (!process.env.VFD_STUDIO_ALLOW_SLEEP) inhibitSleepWith(systemInhibitor());

// Not awaited: a command's chunk may import this one, and the two would wait for each other.
void runCommandLine(process.argv.slice(2)).then((code) => (process.exitCode = code));
