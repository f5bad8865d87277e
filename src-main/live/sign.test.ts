import { withFieldValues } from '@vfd-studio/design/compile';
import { designAt } from '@vfd-studio/design/draw';
import { LiveValues } from '@vfd-studio/design/output';
import { getModule, modules, picturesEqual, type Command } from '@vfd-studio/protocol';
import { expect, onTestFinished, test } from 'vitest';
import { liveCounter } from '../../test-support/live-counter.ts';
import { Channel, PATIENCE } from '../devices/channel.ts';
import { openVirtualLink } from '../devices/virtual-link.ts';
import { linkCost } from '../uploads/plan.ts';
import { quietNotes } from './quiet-notes.ts';
import { Sign } from './sign.ts';
import { stayConnected } from './stay-connected.ts';

/** Runs a sign on one module, restarts that behind its open link, and waits for the glass to be right again. */
async function expectMended(id: string, redrawMs: number, stored?: Command): Promise<void> {
  const [module, project] = [getModule(id), liveCounter(id)];
  let receive: ((bytes: Uint8Array) => void) | undefined;
  const link = openVirtualLink(module, { received: (bytes) => receive?.(bytes), lost: () => undefined });
  if (stored) await link.write(module.wires[0].encode(stored));
  const open = (): Promise<Channel> =>
    Channel.open(
      module,
      (listener) => {
        receive = (bytes) => listener.received(bytes);
        return Promise.resolve(link);
      },
      { patience: { ...PATIENCE, replyMs: 50 } },
    );
  const notes = quietNotes(() => undefined);
  const values = new LiveValues(project);
  const sign = new Sign(project, { values, notes, redrawMs, link: linkCost(module, { kind: 'virtual' }) });
  const stopping = new AbortController();
  const stop = stopping.signal;
  const running = stayConnected({ open, stop, note: notes.note }, (channel) => sign.drive(channel, stop));
  onTestFinished(() => {
    stopping.abort();
    return running;
  });
  const { picture } = designAt(withFieldValues(project, { count: '42', word: 'Hi' }), 0);
  const isRight = (): boolean =>
    link.virtual !== undefined && picturesEqual(link.virtual.look().picture, picture);
  sign.set({ count: 42 });
  await expect.poll(isRight, { timeout: 10_000 }).toBe(true);
  link.virtual?.powerCycle();
  expect(isRight()).toBe(false);
  await expect.poll(isRight, { timeout: 10_000 }).toBe(true);
}

test.each(modules.map(({ spec }) => spec.id))(
  'a %s that restarted unseen is mended by the next redraw',
  (id) => expectMended(id, 100),
);

test('a stored macro that starts by itself is noticed with no redraw', () => {
  const data = getModule('gp1212a02a').wires[0].encode({ name: 'macroWait', tenths: 255 });
  return expectMended('gp1212a02a', Infinity, { name: 'defineMacro', loopFromReset: true, data });
}, 30_000);
