import { expect, test } from 'vitest';
import { ref } from 'vue';
import { steady } from './steady.ts';

test('a steady value stays the same object until what it holds changes', () => {
  const count = ref(1);
  const parity = steady(() => ({ odd: count.value % 2 === 1 }));
  const first = parity.value;
  count.value = 3;
  expect(parity.value).toBe(first);
  count.value = 4;
  expect(parity.value).toEqual({ odd: false });
});
