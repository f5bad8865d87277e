import { encodeSteps, getModule, modules, VirtualModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { testPatterns } from './patterns.ts';

function shown(module, page) {
  const virtual = new VirtualModule(module);
  virtual.run(page.steps());
  return virtual.emulator;
}
const pagesOf = (module, id) => testPatterns(module).find((pattern) => pattern.id === id).pages;

describe.each(modules.map((module) => [module.spec.id, module]))('%s', (_, module) => {
  const { width } = module.spec;

  it.each([
    ['all-on', 0, () => true],
    ['rows', 0, (at) => Math.floor(at / width) % 2 === 0],
    ['rows', 1, (at) => Math.floor(at / width) % 2 === 1],
    ['columns', 0, (at) => at % 2 === 0],
    ['columns', 1, (at) => at % 2 === 1],
  ])('lights the dots of %s, page %i', (id, page, isLit) => {
    const { dots } = shown(module, pagesOf(module, id)[page]).picture();
    expect(dots.findIndex((dot, at) => dot !== (isLit(at) ? 255 : 0))).toBe(-1);
  });

  it('has pages that every wire carries and the emulator takes', () => {
    for (const { pages } of testPatterns(module)) {
      for (const page of [pages[0], pages.at(-1)]) {
        for (const wire of module.wires) expect(encodeSteps(wire, page.steps()).length).toBeGreaterThan(0);
        expect(shown(module, page).takeWarnings()).toEqual([]);
      }
    }
  });

  it('shows each capital and digit once in each font', () => {
    for (const { pages } of testPatterns(module).filter(({ id }) => id.startsWith('characters'))) {
      const oneByte = pages.filter(({ label }) => /^..H/.test(label));
      const text = oneByte.flatMap((page) => shown(module, page).text()).join('');
      expect(text.replace(/[^0-9A-Z]/g, '')).toBe('0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ');
    }
  });
});

it('shows five greys where a dot has them, and else each brightness', () => {
  const [grey, plain] = [getModule('tgp1118ba4'), getModule('vfm204')];
  expect([...new Set(shown(grey, pagesOf(grey, 'levels')[0]).picture().dots)]).toEqual([
    0, 64, 128, 191, 255,
  ]);
  expect(pagesOf(plain, 'levels').map((page) => shown(plain, page).brightness)).toEqual([0.25, 0.5, 0.75, 1]);
});
