import { readFile } from 'node:fs/promises';
import type { SourceSettings } from '@vfd-studio/api';
import type { GlassCare } from '@vfd-studio/design/output';
import { VfdError } from '@vfd-studio/protocol';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { DEFAULT_REDRAW_MS } from '../../live/sign.ts';
import { errorText } from '../../system/disk-errors.ts';
import type { FieldOptions } from '../fields.ts';
import type { PrintOptions } from '../output.ts';
import type { TargetOptions } from '../profile-option.ts';

type Topics = NonNullable<NonNullable<SourceSettings['mqtt']>['topics']>;
type DimSpans = NonNullable<GlassCare['dim']>;
/** With no name, it is for every field that has no time of its own. */
type StaleTimes = readonly { readonly name?: string; readonly ms: number }[];

/** Times are in milliseconds. */
export interface RunOptions extends TargetOptions, PrintOptions, FieldOptions {
  readonly stdin?: boolean;
  readonly system?: boolean;
  readonly http?: SourceSettings['http'];
  readonly httpToken?: string;
  readonly mqtt?: string;
  readonly mqttUsername?: string;
  readonly mqttPassword?: string;
  readonly mqttCa?: string;
  readonly mqttCert?: string;
  readonly mqttKey?: string;
  readonly mqttTopic?: Topics;
  readonly stale?: StaleTimes;
  readonly dim?: DimSpans;
  readonly shift?: number;
  readonly blankAfter?: number;
  readonly redraw?: number;
}

const UNIT_MS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

function time(text: string): number {
  const [, amount, unit = 's'] = /^(\d{1,9}(?:\.\d+)?)(ms|s|m|h)?$/.exec(text) ?? [];
  const ms = Math.round(Number(amount) * (UNIT_MS[unit] ?? NaN));
  if (ms >= 1) return ms;
  throw new InvalidArgumentError('Give a time above 0, such as 30s, 5m or 2h.');
}

function address(text: string): SourceSettings['http'] {
  const [, bracketed, host = bracketed, port] = /^(?:(?:\[(.+)\]|([^:]+)):)?(\d{1,5})$/.exec(text) ?? [];
  if (Number(port) <= 0xffff) return { host, port: Number(port) };
  throw new InvalidArgumentError('Give a port up to 65535, as 8080, 0.0.0.0:8080 or [::1]:8080.');
}

function addTopic(text: string, topics: Topics = []): Topics {
  const [, field, topic, key] = /^([^=]+)=(.+?)(?:#([^#]+))?$/.exec(text) ?? [];
  if (field && topic) return [...topics, { field: field.normalize(), topic, key }];
  throw new InvalidArgumentError('Give a field and a topic, such as inside=zigbee/hall#temperature.');
}

function addStale(text: string, times: StaleTimes = []): StaleTimes {
  const equals = text.indexOf('=');
  const name = equals < 0 ? undefined : text.slice(0, equals).normalize();
  return [...times, { name, ms: time(text.slice(equals + 1)) }];
}

function addDim(text: string, spans: DimSpans = []): DimSpans {
  const [, start, end, percent] = /^(.+)-(.+)=(\d{1,3})%?$/.exec(text) ?? [];
  const [from = NaN, to = NaN] = [start, end].map((clock = '') => {
    const [, hours, minutes] = /^([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)$/.exec(clock) ?? [];
    return (Number(hours) % 24) * 60 + Number(minutes);
  });
  if (Math.abs(from - to) > 0 && Number(percent) <= 100)
    return [...spans, { from, to, percent: Number(percent) }];
  throw new InvalidArgumentError('Give two different times of day and a percentage, such as 22:00-07:00=25.');
}

export const addRunOptions = (command: Command): Command =>
  command
    .optionsGroup('Sources:')
    .option('--stdin', 'read a JSON object or name=value from each line')
    .option('--system', "this computer's own figures")
    .option('--http <[host:]port>', 'take POST /values, on loopback unless a host is given', address)
    .addOption(new Option('--http-token <token>', 'needed beyond loopback').env('VFD_HTTP_TOKEN'))
    .option('--mqtt <url>', "follow a broker; the URL's path is the prefix of the topics")
    .addOption(new Option('--mqtt-username <name>', 'for the broker').env('VFD_MQTT_USERNAME'))
    .addOption(new Option('--mqtt-password <password>', 'for the broker').env('VFD_MQTT_PASSWORD'))
    .option('--mqtt-ca <file>', 'the authority to trust, in PEM')
    .option('--mqtt-cert <file>', "this client's certificate, in PEM")
    .option('--mqtt-key <file>', "this client's key, in PEM")
    .option('--mqtt-topic <field=topic[#key]>', 'fill a field from any topic, or a key of its JSON', addTopic)
    .option('--stale <[field=]time>', 'show a value as unknown when it is this old, as 30s', addStale)
    .optionsGroup('Care of the display:')
    .option('--dim <from-to=percent>', 'dim by time of day, as 22:00-07:00=25; 0 is blank', addDim)
    .option('--shift <time>', 'move the picture by a dot this often', time)
    .option('--blank-after <time>', 'blank once no value has changed for this long', time)
    .option(
      '--redraw <time>',
      `write the whole screen again this often, or never (default: ${DEFAULT_REDRAW_MS / 1000}s)`,
      (text) => (text === 'never' ? Infinity : time(text)),
    );

/** An option for a source that is off is more likely a mistake than a wish. The environment may hold anything. */
export function refuseStraySourceOptions(command: Command): void {
  for (const option of command.options) {
    const [, source] = /^--(http|mqtt)-/.exec(option.long ?? '') ?? [];
    if (!source || command.getOptionValue(source) !== undefined) continue;
    if (command.getOptionValueSource(option.attributeName()) === 'cli')
      throw new VfdError('input', `${option.long} needs --${source}.`, `Add --${source}, or leave it out.`);
  }
}

async function readPem(flag: string, path: string | undefined): Promise<string | undefined> {
  if (path === undefined) return undefined;
  return readFile(path, 'utf8').catch((error: unknown) => {
    throw new VfdError('input', `${path} cannot be read: ${errorText(error)}`, `Give ${flag} a PEM file.`);
  });
}

export async function sourceSettings(options: RunOptions): Promise<SourceSettings> {
  const { http, mqtt: url, system } = options;
  return {
    system,
    http: http && { ...http, token: options.httpToken },
    mqtt:
      url === undefined
        ? undefined
        : {
            url,
            username: options.mqttUsername,
            password: options.mqttPassword,
            ca: await readPem('--mqtt-ca', options.mqttCa),
            certificate: await readPem('--mqtt-cert', options.mqttCert),
            key: await readPem('--mqtt-key', options.mqttKey),
            topics: options.mqttTopic,
          },
  };
}
