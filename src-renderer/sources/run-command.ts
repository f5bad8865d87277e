import { withoutPassword, type LiveSettings, type SourceKind, type Target } from '@vfd-studio/api';
import { optionsOf } from '../../src-api/links.ts';
import { usesTls } from './source-settings.ts';
import { timeOfDay } from './time-of-day.ts';

interface Run {
  readonly file: { readonly name: string; readonly folder?: string };
  readonly target: Target;
  readonly kinds: readonly SourceKind[];
  readonly settings: LiveSettings;
  /** Of the file with the client's private key. */
  readonly keyName?: string;
  readonly isWindows: boolean;
}

/** `true` is a flag with no value. An absent or empty value leaves the flag out. */
type Flag = readonly [name: string, value: string | number | boolean | undefined];

/** For a POSIX shell, or for PowerShell, which also ends a quotation at a curly quote. */
function quoted(word: string, isWindows: boolean): string {
  if (/^[\w/.-][\w/.:=-]*$/.test(word)) return word;
  return `'${isWindows ? word.replace(/['‘’‚‛]/g, '$&$&') : word.replaceAll("'", "'\\''")}'`;
}

function targetFlags(target: Target): Flag[] {
  const { pins = {}, busWidth, flashWait, ...plain } = optionsOf(target);
  const pinList = Object.entries(pins).map(([signal, pin]) => `${signal}=${pin}`);
  return [
    ...Object.entries(plain),
    ['bus-width', busWidth],
    ['pins', pinList.join(',')],
    ['flash-wait', flashWait],
  ];
}

function sourceFlags(kind: SourceKind, { settings: { http, mqtt }, keyName }: Run): Flag[] {
  if (kind === 'system') return [['system', true]];
  if (kind === 'http') {
    const host = http.host.trim().replace(/^[^[].*:.*|^:.*/, '[$&]');
    return [['http', host ? `${host}:${http.port}` : http.port]];
  }
  const tls: Flag[] = [
    ['mqtt-ca', mqtt.ca?.name],
    ['mqtt-cert', mqtt.certificate?.name],
    ['mqtt-key', keyName],
  ];
  return [
    ['mqtt', withoutPassword(mqtt.url.trim())],
    ['mqtt-username', mqtt.username],
    ...(usesTls(mqtt.url) ? tls : []),
    ...mqtt.topics.map(({ field, topic, key }): Flag => [
      'mqtt-topic',
      `${field}=${topic}${key && `#${key}`}`,
    ]),
  ];
}

function careFlags({ dim = [], shiftMs, blankAfterMs }: LiveSettings['care']): Flag[] {
  return [
    ...dim.map(({ from, to, percent }): Flag => ['dim', `${timeOfDay(from)}-${timeOfDay(to)}=${percent}`]),
    ['shift', shiftMs && `${shiftMs / 1000}s`],
    ['blank-after', blankAfterMs && `${blankAfterMs / 1000}s`],
  ];
}

/** The `vfd run` command that does what the window does. It holds no password and no token. */
export function runCommand(run: Run): string {
  const { file, target, kinds, settings, isWindows } = run;
  const flags = [
    ...targetFlags(target),
    ...kinds.flatMap((kind) => sourceFlags(kind, run)),
    ...careFlags(settings.care),
  ];
  const words = flags.flatMap(([name, value]) => {
    if (value === undefined || value === '') return [];
    return value === true ? [`--${name}`] : [`--${name}`, String(value)];
  });
  const path = `${file.folder ?? '.'}${isWindows ? '\\' : '/'}${file.name}`;
  return ['vfd', 'run', path, ...words].map((word) => quoted(word, isWindows)).join(' ');
}
