import { gp1212a02a, VirtualModule, type Step } from '@vfd-studio/protocol';
import { expect, test } from 'vitest';
import { designAt } from '../../draw/timeline/design-at.ts';
import { createProject } from '../../model/create.ts';
import { firstScene } from '../../model/find.ts';
import { createItem } from '../../model/items/kinds.ts';
import { compileScene } from '../compile.ts';
import { createHostPlayer } from './host-player.ts';

const FRAMES = 12;
const blank = createProject('gp1212a02a');
const withScene = (change) => ({ ...blank, scenes: [{ ...firstScene(blank), ...change }] });

const height = (frame, bar) => Math.imul(frame * 32 + bar + 1, (frame + bar) * 0x9e3779b1) >>> 26;
const cels = Array.from({ length: FRAMES }, (_, frame) =>
  Array.from({ length: 64 }, (_, y) =>
    Array.from({ length: 32 }, (_, bar) => (63 - y < height(frame, bar) ? '######..' : '........')).join(''),
  ),
);
const bars = {
  items: [createItem('drawing', { name: 'Bars', x: 0, y: 0, cels })],
  frames: cels.map(() => ({ durationMs: 100 })),
  durationMs: 100 * FRAMES,
};
const defines = (steps: readonly Step[]) => steps.some(({ command }) => command.name === 'defineUserGlyph');

/** Plays each frame, checks the glass, and returns all that was sent. */
function play(project, player, virtual) {
  return cels.flatMap((_, frame) => {
    const { steps } = player.at(100 * frame);
    virtual.run(steps);
    expect(Buffer.compare(virtual.emulator.picture().dots, designAt(project, 100 * frame).picture.dots)).toBe(
      0,
    );
    return steps;
  });
}

test('ROM text at the codes of tiles is right before and after bars, and so are the bars', () => {
  const text = createItem('text', { name: 'Text', text: '｡｢｣ｦｧｱ ﾁﾂﾝﾟ', font: '8x16', x: 8, y: 16 });
  const lettered = withScene({ items: [text] });
  const { steps } = compileScene(lettered, firstScene(lettered));
  const [fresh, used] = [new VirtualModule(gp1212a02a), new VirtualModule(gp1212a02a)];
  fresh.run(steps);
  expect(steps.some(({ command }) => command.code === 0xa1 && command.name === 'character')).toBe(true);
  const project = withScene(bars);
  const player = createHostPlayer(project);
  for (let round = 0; round < 2; round++) {
    player.redraw();
    expect(defines(play(project, player, used))).toBe(true);
    used.run(steps);
    expect(Buffer.compare(used.emulator.picture().dots, fresh.emulator.picture().dots)).toBe(0);
  }
});

test('a refresh defines the tiles again for a module that has lost them', () => {
  const project = withScene(bars);
  const player = createHostPlayer(project);
  play(project, player, new VirtualModule(gp1212a02a));
  player.refresh();
  expect(defines(play(project, player, new VirtualModule(gp1212a02a)))).toBe(true);
});

test('a design with a raw command keeps the user characters to itself', () => {
  const project = withScene({ ...bars, cues: [{ id: 'raw', kind: 'raw', atMs: 0, hex: '1B 4A 46 31' }] });
  expect(defines(play(project, createHostPlayer(project), new VirtualModule(gp1212a02a)))).toBe(false);
});
