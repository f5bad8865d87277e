import { readFileSync } from 'node:fs';
import {
  encodeSteps,
  getModule,
  getWire,
  gp1212a02a,
  modules,
  toHex,
  VirtualModule,
} from '@vfd-studio/protocol';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawnProject, projectWith } from '../../../../test-support/drawn-projects.ts';
import { bytesOf, sent } from '../../../../test-support/gp1212a02a.ts';
import { speckles } from '../../../../test-support/item-projects.ts';
import { firstDifference } from '../../../../test-support/module-properties.ts';
import { hasShared, needsShared, sharedPath } from '../../../../test-support/shared.ts';
import { anyPast, used } from '../../../../test-support/used-module.ts';
import { designAt } from '../draw/timeline/design-at.ts';
import { applyRecipe } from '../edit/history.ts';
import { centredDrawing, createScene } from '../model/create.ts';
import { createItem } from '../model/items/kinds.ts';
import { getDriver } from '../modules/drivers.ts';
import { compileProject } from './compile.ts';
import { powerOnSteps } from './hardware/controls.ts';
import { testPatterns } from './hardware/patterns.ts';
import { createHostPlayer } from './player/host-player.ts';

const GP = 'gp1212a02a';
/** A Wednesday. */
const now = new Date(2026, 0, 7, 12, 34);
const [serial] = gp1212a02a.wires;

const romText = (text, font) => createItem('text', { name: 'Text', text, font, x: 0, y: 0, opaque: true });
const item = (kind, fields) => createItem(kind, { name: kind, x: 0, y: 0, ...fields });
const scene = (fields) => ({ ...createScene('Scene', gp1212a02a.spec), durationMs: 1000, ...fields });
const projectOf = (playback, ...scenes) => ({
  ...projectWith(GP, []),
  playback,
  scenes: scenes.map(scene),
});
const stepsOf = (project) => compileProject(project, { now }).steps;
const commandsOf = (project) =>
  stepsOf(project).flatMap(({ command }) =>
    command.name === 'defineMacro'
      ? serial
          .createDecoder()
          .push(command.data)
          .map((found) => found.command)
      : command,
  );

function after(virtual, steps, ms = 0) {
  virtual.run(steps);
  virtual.emulator.advanceTo(virtual.emulator.nowMs + ms);
  return virtual.emulator.picture();
}

describe.each(modules.map(({ spec }) => spec.id))('a used %s', (id) => {
  const module = getModule(id);
  const expectAsNew = (past, steps) =>
    expect(
      firstDifference(
        after(used(new VirtualModule(module), past), steps),
        after(new VirtualModule(module), steps),
      ),
    ).toBeUndefined();

  it('shows the character patterns as a new one does', () => {
    const pages = testPatterns(module)
      .filter((pattern) => pattern.id.startsWith('characters'))
      .map(({ pages }) => pages[0].steps());
    fc.assert(
      fc.property(anyPast(module), (past) => pages.forEach((steps) => expectAsNew(past, steps))),
      { numRuns: 15, endOnFailure: true },
    );
  });

  it('shows an upload and the host player as a new one does', () => {
    const projects =
      id === GP
        ? fc.constant(projectOf('still', { items: [romText('12:34 表é', '16x32')] }))
        : drawnProject(id);
    fc.assert(
      fc.property(anyPast(module), projects, (past, project) => {
        expectAsNew(past, stepsOf(project));
        expectAsNew(past, createHostPlayer(project).at(0, now).steps);
      }),
      { numRuns: 25, endOnFailure: true },
    );
  });
});

describe('ROM text on a used GP1212A02A', () => {
  const digits = { items: [romText('12:34', '16x32')] };

  it.skipIf(!hasShared).each(['still', 'loop'])(
    needsShared("is not MiniDisplay's digits, which stay stored: %s"),
    (playback) => {
      const virtual = new VirtualModule(gp1212a02a, getWire(gp1212a02a, 'hid'));
      virtual.write(readFileSync(sharedPath('captures', 'minidisplay-user-digits-clock.hid')));
      const project = projectOf(playback, digits);
      const { picture } = designAt(project, 0);
      expect(firstDifference(after(virtual, stepsOf(project)), picture)).toBeUndefined();
      virtual.powerCycle();
      if (playback === 'loop') expect(firstDifference(virtual.emulator.picture(), picture)).toBeUndefined();
      const transfer = [
        { name: 'controlMacro', action: 'stop' },
        { name: 'controlUserFonts', action: 'transfer' },
      ];
      const text = commandsOf(project).filter(({ name }) =>
        /^(character|selectFont|setCharacterAddress)$/.test(name),
      );
      expect(
        firstDifference(
          after(
            virtual,
            [...transfer, ...text].map((command) => ({ command })),
          ),
          picture,
        ),
      ).toBeDefined();
    },
  );

  it('shows when RAM already holds 15 of the codes that push the others out', () => {
    const project = projectOf('still', digits);
    const placeholders = commandsOf(project).filter(({ name }) => name === 'defineUserGlyph');
    const solid = { name: 'defineUserGlyph', size: '16x32', code: 0x31, data: new Uint8Array(64).fill(0xff) };
    const virtual = used(new VirtualModule(gp1212a02a), [...placeholders.slice(0, 15), solid]);
    expect(firstDifference(after(virtual, stepsOf(project)), designAt(project, 0).picture)).toBeUndefined();
  });

  it('shows in a clock and a scroll', () => {
    const project = projectOf('still', {
      items: [
        item('clock', { font: '12x24', format: '12h-day' }),
        item('scroll', { y: 32, width: 100, height: 16, font: '8x16', text: 'Open 表', msPerDot: 20 }),
      ],
    });
    const { picture } = designAt(project, 2000, now);
    fc.assert(
      fc.property(anyPast(gp1212a02a), (past) => {
        const virtual = used(new VirtualModule(gp1212a02a), past);
        expect(firstDifference(after(virtual, stepsOf(project), 2000), picture)).toBeUndefined();
      }),
      { numRuns: 15, endOnFailure: true },
    );
  });

  it("is not hidden by another scene's user character", () => {
    const project = projectOf('loop', { items: [romText('é', '8x16')] }, { items: [romText('｡', '8x16')] });
    const shown = after(new VirtualModule(gp1212a02a), stepsOf(project), 1000);
    expect(firstDifference(shown, designAt(project, 1000).picture)).toBeUndefined();
  });

  it('needs its placeholders once while Live follows a text, and again when their codes change', () => {
    const virtual = used(new VirtualModule(gp1212a02a), fc.sample(anyPast(gp1212a02a), 1)[0]);
    let last;
    const definitions = ['12', '123:', '1é', '2à', '｡'].map((text) => {
      const project = projectOf('still', { items: [romText(text, '16x32')] });
      const steps = getDriver('gp1212a02a').withoutRepeats(stepsOf(project), last);
      last = stepsOf(project);
      expect(firstDifference(after(virtual, steps), designAt(project, 0).picture)).toBeUndefined();
      return steps.filter(({ command }) => command.name === 'defineUserGlyph').length;
    });
    expect(definitions).toEqual([31, 0, 32, 1, 31]);
  });

  // The emulator draws stand-ins for the ROM too, so its picture cannot tell this.
  it('has no code in common with a placeholder, in any scene', () => {
    const commands = commandsOf(
      projectOf('loop', { items: [romText('ｱｲ', '8x16')] }, { items: [romText('｡ｳ', '8x16')] }),
    );
    const codes = (name) => commands.filter((one) => one.name === name).map(({ code }) => code);
    expect(codes('defineUserGlyph')).toHaveLength(31);
    expect(codes('character')).toEqual([0xb1, 0xb2, 0xa1, 0xb3]);
    expect(codes('defineUserGlyph').filter((code) => codes('character').includes(code))).toEqual([]);
  });
});

describe('a box of the GP1212A02A', () => {
  it('is selected after each setting in a macro', () => {
    const apart = (seed) =>
      speckles(256, 64, seed).map((row) => row.slice(0, 40) + '0'.repeat(176) + row.slice(216));
    const items = [centredDrawing('Dots', [apart(1), apart(2)], gp1212a02a.spec)];
    const commands = commandsOf(
      projectOf('loop', { items, frames: [{ durationMs: 500 }, { durationMs: 500 }] }),
    );
    const next = commands.flatMap(({ name }, at) =>
      name === 'defineBitmapBox' ? commands[at + 1].name : [],
    );
    expect(next.length).toBeGreaterThanOrEqual(4);
    expect(new Set(next)).toEqual(new Set(['selectBitmapBox']));
  });

  it.each([
    ['BMP', '1B 5C 42 31 00 00 01 01', '1B 5C 48 31', '1B 5C 5D 01 00 FF'], // 4-3-1, 4-3-2 and 4-3-7
    ['text', '1B 5B 54 31 00 00 30 30 04 01', '1B 5B 48 31', '41'], // 4-2-1 and 4-2-2
  ])('draws a warning where a %s box is not', (_, set, select, write) => {
    expect(sent(select, set, write).warnings()).toContain('not selected again');
    expect(sent(select, set, select, write).warnings()).toBe('');
  });
});

describe("the GP1212A02A's clock and a power off command", () => {
  const clock = item('clock', { font: '6x8' });

  it('is lost, and switching on sets it again', () => {
    const virtual = new VirtualModule(gp1212a02a);
    virtual.run(stepsOf(projectOf('still', { items: [clock] })));
    virtual.write(bytesOf('1B 4A 42 30 1B 4A 42 31'));
    expect(virtual.emulator.text()).toEqual([]);
    const steps = powerOnSteps(gp1212a02a.spec, now);
    expect(toHex(encodeSteps(serial, steps))).toMatch(/1B 4A 42 31 .*1B 6B 53 03 0C 22$/); // 4-1-4, then 4-1-10
    virtual.run(steps);
    expect(virtual.emulator.text()).toEqual(['12:34']);
  });

  it('is a problem in a macro, which dimming mends across scenes', () => {
    const power = (id, on) => [{ kind: 'power', id, atMs: 5000, on }];
    const project = projectOf(
      'once',
      { durationMs: 10_000, cues: power('off', false) },
      { durationMs: 10_000, brightness: 45, items: [clock], cues: power('on', true) },
    );
    const { problems } = compileProject(project);
    expect(problems).toMatchObject([{ code: 'clock-lost-at-power-cue', severity: 'warning', cueId: 'off' }]);
    const mended = applyRecipe(project, problems[0].fix.apply);
    expect(compileProject(mended).problems).toEqual([]);
    const virtual = new VirtualModule(gp1212a02a);
    const { emulator } = virtual;
    virtual.run(stepsOf(mended));
    const light = [0, 5000, 12_000, 15_000].map((ms) => (emulator.advanceTo(ms), emulator.brightness));
    expect(light).toEqual([1, 0, 0, 0.45]);
    expect(emulator.text()).toEqual(['12:34']);
  });
});
