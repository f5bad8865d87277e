import { expect, test } from 'vitest';
import { keysIn } from './message-keys.ts';

test.each([
  ['inform(msg`Saved ${name} in ${folder}.`)', ['Saved {0} in {1}.']],
  ['<UiButton :label="t`Open`">{{ t`Delete ${name}` }}</UiButton>', ['Open', 'Delete {0}']],
  ["msg`Status: ${flags.join('}') || msg`Idle`}.`", ['Status: {0}.', 'Idle']],
  ['msg`Type \\`a\\` \\u00d7 2`', ['Type `a` × 2']],
  ['/** As in msg`Hello`. */ const id = `left`; format`x`; other.t`y`;', []],
])('the keys in %s', (source, keys) => {
  expect(keysIn(source)).toEqual(keys);
});
