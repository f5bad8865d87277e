import type { SourceSettings } from '@vfd-studio/api';
import { describe, expect, onTestFinished, test } from 'vitest';
import { brokerRig, hasMosquitto } from '../../test-support/broker-rig.ts';
import { recordingSink, type RecordingSink } from '../../test-support/value-sink.ts';
import { openMqttSource } from './mqtt-source.ts';

const SOON = { timeout: 20_000 };

async function follow(settings: NonNullable<SourceSettings['mqtt']>): Promise<RecordingSink> {
  const sink = recordingSink({ name: 'level', type: 'number', sample: 0 });
  const source = await openMqttSource(settings, sink);
  onTestFinished(() => source.close());
  return sink;
}

const hears = (sink: RecordingSink, words: string): Promise<void> =>
  expect.poll(() => sink.notes.at(-1), SOON).toContain(words);
const shows = (sink: RecordingSink, level: number): Promise<void> =>
  expect.poll(() => sink.values(), SOON).toEqual({ level });

test.each([
  [{ url: 'http://me:secret@127.0.0.1/sign' }, 'not of the form'],
  [{ url: 'mqtt://me:secret/1@127.0.0.1/sign' }, 'not of the form'],
  [{ url: 'mqtt://me:secret@127.0.0.1' }, 'names no topic'],
  [{ url: 'mqtt://me:secret@127.0.0.1/a/+' }, 'not the name of one topic'],
  [{ url: 'mqtt://127.0.0.1', topics: [{ field: 'wind', topic: 'a' }] }, 'no field "wind"'],
  [{ url: 'mqtt://127.0.0.1/sign', ca: 'secret' }, 'not encrypted'],
  [{ url: 'mqtts://127.0.0.1/sign', ca: 'secret' }, 'cannot be used'],
  [{ url: 'mqtts://127.0.0.1/sign', key: 'secret' }, 'go together'],
])('refuses %o, and shows no secret', async (settings, cause) => {
  const said = await follow(settings).then(() => 'opened', String);
  expect(said).toContain(cause);
  expect(said).not.toContain('secret');
});

describe.runIf(hasMosquitto)('with mosquitto', { timeout: 60_000 }, () => {
  test('starts with the broker away, and two signs follow it through a restart', async () => {
    const { port, run, start } = await brokerRig();
    const url = `mqtt://127.0.0.1:${port}/signs/hall`;
    const first = await follow({ url });
    await hears(first, 'Cannot reach');
    const kill = await start('allow_anonymous true');
    run(`mosquitto_pub -h 127.0.0.1 -p ${port} -r -t signs/hall/level -m 1`);
    const second = await follow({ url });
    for (const sign of [first, second]) await shows(sign, 1);
    await kill();
    await start('allow_anonymous true');
    run(`mosquitto_pub -h 127.0.0.1 -p ${port} -r -t signs/hall -m {"level":2}`);
    for (const sign of [first, second]) await shows(sign, 2);
    await hears(first, 'Connected');
    expect(first.notes.map((note) => /Cannot|Connected|went away/.exec(note)?.[0])).toEqual([
      'Cannot',
      'Connected',
      'went away',
      'Connected',
    ]);
  });

  test('keeps trying after a refused login', async () => {
    const { port, run, start } = await brokerRig();
    run('mosquitto_passwd -c -b users me other');
    const kill = await start('password_file users');
    const sink = await follow({ url: `mqtt://me:s%40cret@127.0.0.1:${port}/sign` });
    await hears(sink, 'refused the login');
    await kill();
    run('mosquitto_passwd -b users me s@cret');
    await start('password_file users');
    await hears(sink, 'Connected');
    expect(sink.notes.join()).not.toContain('cret');
  });

  test('trusts its own authority and no other, and shows its certificate', async () => {
    const { port, run, read, start } = await brokerRig();
    for (const name of ['broker', 'sign'])
      run(
        `openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -addext subjectAltName=IP:127.0.0.1 -keyout ${name}.key -out ${name}.pem`,
      );
    await start(
      'allow_anonymous true',
      'cafile sign.pem',
      'certfile broker.pem',
      'keyfile broker.key',
      'require_certificate true',
    );
    const url = `mqtts://127.0.0.1:${port}/sign`;
    const [ca, own] = [read('broker.pem'), { certificate: read('sign.pem'), key: read('sign.key') }];
    await hears(await follow({ url, ...own }), 'SELF_SIGNED');
    await hears(await follow({ url, ca }), 'Trying again');
    run(
      `mosquitto_pub -h 127.0.0.1 -p ${port} --cafile broker.pem --cert sign.pem --key sign.key -r -t sign/level -m 3`,
    );
    await shows(await follow({ url, ca, ...own }), 3);
  });
});
