import { expect, it } from 'vitest';
import { loadStep } from './job/stored.ts';
import { erasedBy, stepWords } from './step-words.ts';

const command = { name: 'eraseFlash', sector: 3 };

it("gives a stored step's words from its command", () => {
  const step = loadStep({ command, erases: 'flash sector 3', label: 'Writing flash sector 3' });
  expect(stepWords(step).label).toMatchObject({ key: 'Writing flash sector {0}', values: [3] });
  expect(erasedBy([step, step])).toMatchObject([{ key: 'flash sector {0}', values: [3] }]);
});

it('keeps a text that the command does not give, and adds none', () => {
  const { label, erases } = stepWords({ command, erases: 'all of {0}' });
  expect([label, erases?.text]).toEqual([undefined, 'all of {0}']);
});
