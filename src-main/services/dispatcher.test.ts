import { Message, msg, VfdError } from '@vfd-studio/protocol';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { reactive } from 'vue';
import { z } from 'zod';
import { MAX_CALL_BYTES } from '../../src-api/bridge.ts';
import { createStudioClient } from '../../src-api/client.ts';
import { pack, unpack } from '../../src-api/messages.ts';
import { ARGUMENTS } from './arguments.ts';
import { createDispatcher } from './dispatcher.ts';

const schemas = {
  hostInfo: ARGUMENTS.hostInfo,
  setMenus: ARGUMENTS.setMenus,
  decodePicture: z.tuple([z.string(), z.instanceof(Uint8Array)]),
};
const clientOf = (calls) => createStudioClient({ call: createDispatcher(calls, schemas), listen() {} });
const menu = { label: 'File', groups: [[{ actionId: 'file.new', label: 'New', enabled: true }]] };

test('text and bytes cross both ways, and bytes own their buffer', async () => {
  const studio = clientOf({ decodePicture: async (name, bytes) => ({ name, bytes }) });
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme' }), fc.uint8Array(), async (name, bytes) => {
      const echoed = await studio.decodePicture(name, bytes);
      expect(echoed).toEqual({ name, bytes });
      expect(echoed.bytes.buffer.byteLength).toBe(bytes.length);
    }),
  );
});

test('reactive state crosses, and an undefined field stays absent rather than null', async () => {
  const setMenus = vi.fn();
  const item = { ...menu.groups[0][0], shortcut: undefined };
  await expect(
    clientOf({ setMenus }).setMenus(reactive([{ ...menu, groups: [[item]] }])),
  ).resolves.toBeUndefined();
  expect(setMenus.mock.calls).toStrictEqual([[[menu]]]);
});

test('a message crosses both ways with its key and values, in a result and in an error', async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme' }), fc.integer(), async (name, count) => {
      const message = msg`Cannot read ${name}: ${msg`it has ${count} rows`}.`;
      const words = { message, remedy: name };
      expect(unpack(pack({ method: 'send', args: [reactive(words)] })).args).toStrictEqual([words]);
      expect(await clientOf({ hostInfo: async () => words }).hostInfo()).toStrictEqual(words);
      const failing = clientOf({ hostInfo: () => Promise.reject(new VfdError('input', message, name)) });
      expect((await failing.hostInfo().catch((error) => error)).words).toStrictEqual(words);
    }),
  );
});

test('a message that repeats a value is refused', () => {
  expect(() => unpack(pack({ value: new Message('{0}{0}', ['a']) }))).toThrow('repeats a value');
});

test('a VfdError keeps its class, kind and remedy', async () => {
  const hostInfo = () => Promise.reject(new VfdError('cancelled', 'Stopped.', 'Send again.'));
  const error = await clientOf({ hostInfo })
    .hostInfo()
    .catch((error) => error);
  expect(error).toBeInstanceOf(VfdError);
  expect(error).toMatchObject({ kind: 'cancelled', message: 'Stopped.', remedy: 'Send again.' });
});

test('any other error is logged and arrives as a VfdError', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const studio = clientOf({ hostInfo: () => Promise.reject(new TypeError('broken')) });
  await expect(studio.hostInfo()).rejects.toMatchObject({
    name: 'VfdError',
    message: expect.stringContaining('broken'),
  });
  expect(log).toHaveBeenCalledOnce();
  log.mockRestore();
});

test('a wrong argument is named and never reaches the service', async () => {
  const setMenus = vi.fn();
  await expect(clientOf({ setMenus }).setMenus([{ ...menu, label: 5 }])).rejects.toThrow(
    /setMenus.*0\.label/,
  );
  expect(setMenus).not.toHaveBeenCalled();
});

test('a file that is too large is refused by name', async () => {
  const bytes = new Uint8Array(MAX_CALL_BYTES);
  await expect(clientOf({}).decodePicture('film.png', bytes)).rejects.toThrow(
    'film.png is larger than 128 MB.',
  );
});

test.each(['close', 'setLaunchPath', 'constructor', '__proto__'])('%s is not a call', async (method) => {
  const inner = vi.fn();
  const dispatch = createDispatcher({ close: inner, setLaunchPath: inner }, schemas);
  expect(unpack(await dispatch(pack({ method, args: [] }))).failure.message.text).toContain('no call named');
  expect(inner).not.toHaveBeenCalled();
});

test('anything that is no call gets a refusal', async () => {
  const dispatch = createDispatcher({}, schemas);
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array(), fc.anything()), async (message) => {
      expect(unpack(await dispatch(message)).failure.kind).toBe('input');
    }),
  );
});
