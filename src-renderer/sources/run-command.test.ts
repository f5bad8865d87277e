import { NEW_LIVE_SETTINGS } from '@vfd-studio/api';
import { describe, expect, it } from 'vitest';
import { runCommand } from './run-command.ts';

const PLAIN = {
  target: { kind: 'virtual' },
  kinds: [],
  settings: NEW_LIVE_SETTINGS,
  isWindows: false,
} as const;

describe('the copied command', () => {
  it('names the target, the sources that are on and the care, but no password', () => {
    const command = runCommand({
      ...PLAIN,
      file: { folder: '/signs', name: 'hall.vfdproj' },
      target: { kind: 'serial', path: '/dev/ttyUSB0', baud: 9600 },
      kinds: ['http', 'mqtt', 'system'],
      keyName: 'me.key',
      settings: {
        http: { host: '::1', port: 0 },
        mqtt: {
          url: 'mqtts://ann:hunter2@localhost/hall',
          username: '',
          topics: [{ field: 'heat', topic: 'room/1', key: 'a.b' }],
        },
        care: { dim: [{ from: 1320, to: 450, percent: 0 }], shiftMs: 60_000 },
      },
    });
    expect(command).toBe(
      "vfd run /signs/hall.vfdproj --port /dev/ttyUSB0 --baud 9600 --http '[::1]:0' --mqtt 'mqtts://ann@localhost/hall' " +
        "--mqtt-key me.key --mqtt-topic 'heat=room/1#a.b' --system --dim 22:00-07:30=0 --shift 60s",
    );
  });

  it("keeps a user's text as one word in each shell", () => {
    const file = { name: "-Ann's ’$HOME’; x" };
    expect(runCommand({ ...PLAIN, file })).toBe("vfd run './-Ann'\\''s ’$HOME’; x' --virtual");
    expect(runCommand({ ...PLAIN, file, isWindows: true })).toBe(
      "vfd run '.\\-Ann''s ’’$HOME’’; x' --virtual",
    );
  });
});
