import { randomBytes, X509Certificate } from 'node:crypto';
import { inputError, type SourceSettings } from '@vfd-studio/api';
import { msg, type Message } from '@vfd-studio/protocol';
import type { IClientOptions } from 'mqtt';
import { errorCode, errorText } from '../system/disk-errors.ts';
import { unbracketed } from './http-guard.ts';
import { createTopicReader } from './mqtt-topics.ts';
import type { Source, ValueSink } from './source.ts';

type Settings = NonNullable<SourceSettings['mqtt']>;

const RETRY_MS = 1000;
/** A broker that has gone without a word is found out in one and a half times this. */
const KEEPALIVE_SECONDS = 20;
/** CONNACK's codes for a wrong name or password, and for no permission. */
const LOGIN_REFUSED = ['4', '5'];
const PORTS = { mqtt: 1883, mqtts: 8883 } as const;

/** No message repeats the address, which may hold a password. */
function readAddress({ url, username, password }: Settings): {
  options: IClientOptions;
  broker: string;
  prefix: string;
} {
  try {
    const parts = new URL(url);
    const protocol = parts.protocol.slice(0, -1);
    // An @ in the path, like a ? or #, is the sign of a password that was cut in two.
    if (
      (protocol === 'mqtt' || protocol === 'mqtts') &&
      parts.hostname &&
      !/[?#]/.test(url) &&
      !parts.pathname.includes('@')
    ) {
      const port = Number(parts.port) || PORTS[protocol];
      const login = {
        username: username || decodeURIComponent(parts.username) || undefined,
        password: password || decodeURIComponent(parts.password) || undefined,
      };
      return {
        options: { protocol, host: unbracketed(parts.hostname), port, ...login },
        broker: `${parts.hostname}:${port}`,
        prefix: decodeURIComponent(parts.pathname.replace(/^\/|\/$/g, '')),
      };
    }
  } catch {
    // Refused below.
  }
  throw inputError(
    msg`The broker's address is not of the form mqtt://HOST:PORT/PREFIX or mqtts://HOST:PORT/PREFIX.`,
    msg`Correct it. In a name, password or prefix, write signs such as @, / and # as %40, %2F and %23.`,
  );
}

/** Node passes over an authority that it cannot read, and would meet a bad key only on connecting. */
async function readTls(
  { ca, certificate, key }: Settings,
  { protocol }: IClientOptions,
): Promise<IClientOptions> {
  if (!ca && !certificate && !key) return {};
  if (protocol !== 'mqtts')
    throw inputError(
      msg`Certificates are given, but mqtt:// is not encrypted.`,
      msg`Begin the address with mqtts://.`,
    );
  if (!certificate !== !key)
    throw inputError(msg`A client's certificate and its key go together.`, msg`Give both, or neither.`);
  const tls = { ca: ca || undefined, cert: certificate || undefined, key: key || undefined };
  try {
    if (ca) new X509Certificate(ca);
    (await import('node:tls')).createSecureContext(tls);
    return tls;
  } catch (cause) {
    const remedy = msg`Give them in PEM, and the certificate's own key with no passphrase.`;
    throw inputError(msg`The certificates cannot be used: ${errorText(cause)}.`, remedy, { cause });
  }
}

/** It returns at once, whether or not the broker is there, and tries for as long as it is open. */
export async function openMqttSource(settings: Settings, sink: ValueSink): Promise<Source> {
  const { options, broker, prefix } = readAddress(settings);
  if (options.password && !options.username)
    throw inputError(msg`The broker's password has no user name.`, msg`Give both, or neither.`);
  const reader = createTopicReader(prefix, settings.topics ?? [], sink);
  const tls = await readTls(settings, options);
  const { default: mqtt } = await import('mqtt');
  const client = mqtt.connect({
    ...options,
    ...tls,
    // A broker drops the older of two clients with one id. Every broker takes 23 letters and digits.
    clientId: `vfd${randomBytes(10).toString('hex')}`,
    keepalive: KEEPALIVE_SECONDS,
    connectTimeout: 10_000,
    reconnectPeriod: RETRY_MS,
    reconnectOnConnackError: true,
    resubscribe: false,
  });

  let isClosed = false;
  let isConnected = false;
  /** What has been told since it was last connected. */
  const told = new Set<string>();
  function tell(state: string, words: Message): void {
    if (!isClosed && !told.has(state)) sink.note(words);
    told.add(state);
  }

  client.on('connect', () => {
    isConnected = true;
    told.clear();
    let waiting = reader.filters.length;
    for (const filter of reader.filters) {
      client.subscribe(filter, (error) => {
        if (!client.connected) return;
        if (error)
          tell(
            filter,
            msg`The broker at ${broker} refuses to give ${filter}. Check this user's permissions.`,
          );
        if (--waiting === 0) tell('connected', msg`Connected to the broker at ${broker}.`);
      });
    }
  });
  client.on('error', (error) => {
    const code = errorCode(error);
    if (LOGIN_REFUSED.includes(code))
      tell(
        'login',
        msg`The broker at ${broker} refused the login. Check the user name and password. Trying again.`,
      );
    else if (!isConnected) {
      const isOfTls = /CERT|TLS|SSL|SIGNATURE/.test(code);
      tell(
        isOfTls ? code : 'away',
        msg`Cannot reach the broker at ${broker}: ${code || errorText(error)}. Trying again.`,
      );
    }
  });
  client.on('close', () => {
    if (isConnected) tell('away', msg`The broker at ${broker} went away. Trying again.`);
    else if (told.size === 0)
      tell(
        'closed',
        msg`The broker at ${broker} closed the connection. Check whether it needs mqtts:// or a certificate. Trying again.`,
      );
    isConnected = false;
  });
  client.on('message', (topic, payload) => {
    if (!isClosed) reader.read(topic, payload);
  });
  return {
    async close() {
      isClosed = true;
      await client.endAsync(true);
    },
  };
}
