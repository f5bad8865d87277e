import type { Verdict } from '@vfd-studio/api';
import { msg } from '@vfd-studio/protocol';
import { useEventListener } from '@vueuse/core';
import { Check, RotateCw, X } from 'lucide-vue-next';
import { useActionGroup } from '../actions/index.ts';
import { CHECK_KEYS, useCheckStore } from './check-store.ts';
import { useFlashAgain } from './flash-again.ts';
import { focusNextUnit } from './next-focus.ts';

/** A scanner leaves less than this between its keys, and a person more between typing and judging. */
const SCAN_GAP_MS = 100;

const isCheckKey = ({ key }: KeyboardEvent): boolean => Object.values<string>(CHECK_KEYS).includes(key);

/** Pass, Reject and Flash again, on function keys: a text box lets those through, and a barcode holds none. */
export function useCheckActions(): void {
  const [check, again] = [useCheckStore(), useFlashAgain()];
  let typedAt = -Infinity;

  useEventListener(
    window,
    'keydown',
    (event) => {
      if (event.key.length === 1 && event.key !== ' ') typedAt = performance.now();
      // A key that is held down would judge the next unit unseen.
      if (event.repeat && isCheckKey(event)) event.preventDefault();
    },
    { capture: true },
  );

  // After the shortcuts. With nothing to do, a browser's own F6 would take the next scan to its address bar.
  useEventListener(window, 'keydown', (event) => isCheckKey(event) && event.preventDefault());

  async function judge(verdict: Verdict): Promise<void> {
    // A scan's Enter may land on a focused button or an open menu.
    if (performance.now() - typedAt < SCAN_GAP_MS) return;
    focusNextUnit();
    await check.judge(verdict);
  }

  useActionGroup('Device', 'check', [
    {
      id: 'flash.pass',
      label: msg`Pass`,
      icon: Check,
      shortcut: CHECK_KEYS.pass,
      enabled: () => check.canJudge,
      run: () => judge('passed'),
    },
    {
      id: 'flash.reject',
      label: msg`Reject`,
      icon: X,
      shortcut: CHECK_KEYS.reject,
      enabled: () => check.canJudge,
      run: () => judge('rejected'),
    },
    {
      id: 'flash.again',
      label: msg`Flash the last rejected unit again`,
      icon: RotateCw,
      shortcut: CHECK_KEYS.again,
      enabled: () => check.lastRejected !== undefined,
      run: () => check.lastRejected && again.fromList(check.lastRejected),
    },
  ]);
}
