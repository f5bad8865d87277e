import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectFromText } from '@vfd-studio/design/edit';
import { compileProject } from '@vfd-studio/design/output';
import { encodeSteps, modules } from '@vfd-studio/protocol';
import { afterAll, describe, expect, test } from 'vitest';
import { REFUSED, TEXT_CASES } from '../../test-support/text-cases.ts';
import { runVfd } from '../../test-support/vfd.ts';

const folder = await mkdtemp(join(tmpdir(), 'vfd-text-'));
afterAll(() => rm(folder, { recursive: true }));

describe.each(modules)('vfd show --text on the $spec.model', ({ spec: { id }, wires: [wire] }) => {
  const show = (text: string, file: string) => runVfd(['show', '-m', id, '--text', text, '-o', file]);

  test('sends decomposed text as the design package sends it composed', async () => {
    const shown = TEXT_CASES.filter(({ moduleId, outcome }) => moduleId === id && outcome !== REFUSED);
    // The 16-dot font that 表 needs has no room for the rest on the GU140x16G, but the bytes must still agree.
    const text = shown.map((each) => each.text).join('');
    const file = join(folder, `${id}.bin`);
    expect((await show(text.normalize('NFD'), file)).code).toBe(0);
    const { steps } = compileProject(projectFromText(id, text));
    expect(new Uint8Array(readFileSync(file))).toEqual(encodeSteps(wire, steps));
  });

  test('names what it cannot show, and sends nothing', async () => {
    const file = join(folder, `${id}-refused.bin`);
    const { code, stderr } = await show('A🦄\x1bJRS', file);
    expect(code).not.toBe(0);
    expect(stderr).toContain('"🦄" (U+1F984), U+001B');
    expect(existsSync(file)).toBe(false);
  });
});
