import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const REPORT =
  'data:text/javascript,process.on("exit",()=>{const u=process.resourceUsage();console.log((u.userCPUTime+u.systemCPUTime)/1000,u.maxRSS/1024)})';

/** The CPU time and the peak memory of a `node` with these arguments. */
export function processCost(args: readonly string[]): { ms: number; megabytes: number } {
  const output = execFileSync(process.execPath, ['--import', REPORT, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  const [ms = NaN, megabytes = NaN] = output.trim().split('\n').at(-1)?.split(' ').map(Number) ?? [];
  return { ms, megabytes };
}
