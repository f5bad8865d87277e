import { spawn } from 'node:child_process';
import type { Inhibitor } from './awake.ts';

/** 2147483649 is ES_CONTINUOUS with ES_SYSTEM_REQUIRED. */
const POWERSHELL = [
  `$q = [char]34`,
  `$api = '[DllImport(' + $q + 'kernel32.dll' + $q + ')] public static extern uint SetThreadExecutionState(uint flags);'`,
  `(Add-Type -MemberDefinition $api -Name Power -Namespace Vfd -PassThru)::SetThreadExecutionState(2147483649)`,
  `[Console]::In.ReadToEnd()`,
].join('; ');

/** Each system's command that holds off sleep. It ends with its input, so that none outlives an application that was killed. */
const COMMANDS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  linux: ['systemd-inhibit', '--what=sleep:idle', '--who=VFD Studio', '--why=Uploading to a display', 'cat'],
  darwin: ['caffeinate', '-i', 'cat'],
  win32: ['powershell.exe', '-NoProfile', '-NonInteractive', '-Command', POWERSHELL],
};

/** Where the system lacks the command, or refuses, the upload goes on without it. */
export function systemInhibitor([command, ...options] = COMMANDS[process.platform] ?? []): Inhibitor {
  return () => {
    if (command === undefined) return () => undefined;
    const child = spawn(command, options, { stdio: ['pipe', 'ignore', 'ignore'], windowsHide: true });
    child.on('error', () => undefined).unref();
    child.stdin.on('error', () => undefined);
    return () => void child.stdin.destroy();
  };
}
