import { centredDrawing, createCanvas, createItem, createProject } from '@vfd-studio/design/model';
import { getModule } from '@vfd-studio/protocol';
import { describe, expect, it } from 'vitest';
import { devicePlayer, editedScenePlayer, movesWhileEdited, previewPlayer } from './players.ts';
import { Screening } from './showing.ts';

function projectWith(moduleId, fields) {
  const project = createProject(moduleId);
  const scene = { ...project.scenes[0], ...fields };
  return { project: { ...project, scenes: [scene] }, scene };
}

const dotAt = (x) => ({ ...centredDrawing('Dot', [['#']], { width: 1, height: 1 }), x, y: 0 });

/** The first lit dot at each of the times. */
function firstLit(project, player, times) {
  const screening = new Screening(getModule(project.module), [], player);
  return times.map((ms) => {
    screening.advanceTo(ms);
    return screening.picture().dots.indexOf(255);
  });
}

describe('what the computer plays', () => {
  it('pans to the end of a wide picture, and starts over', () => {
    const picture = { ...createCanvas('Strip', { width: 300, height: 64 }), items: [dotAt(100)] };
    const project = { ...createProject('gp1212a02a'), pictures: [picture] };
    const player = editedScenePlayer(project, picture, 0);
    expect(firstLit(project, player, [1000, 1900, 4000, 5000])).toEqual([100, 90, 56, 100]);
  });

  it('holds the edited frame while a text blinks', () => {
    const box = createItem('text', {
      ...{ name: 'Text', x: 0, y: 0, text: ' ', font: '6x8', box: { columns: 1, lines: 1 } },
      ...{ style: 'blink', sendAs: 'pixels' },
    });
    const items = [{ ...dotAt(50), cels: [['#0'], ['0#']] }];
    const frames = [{ durationMs: 100 }, { durationMs: 100 }];
    const { project, scene } = projectWith('gp1212a02a', { items: [...items, box], frames });
    expect(movesWhileEdited(project, scene)).toBe(true);
    expect(movesWhileEdited(project, { ...scene, items })).toBe(false);
    expect(firstLit(project, editedScenePlayer(project, scene, 1), [0, 550, 1050])).toEqual([51, 51, 51]);
  });

  it('previews around half a command, which a device is not sent', () => {
    const cues = [{ kind: 'raw', id: 'a', atMs: 0, hex: '1B 4A' }];
    const { project } = projectWith('gp1212a02a', { items: [dotAt(3)], cues });
    expect(firstLit(project, previewPlayer(project), [10])).toEqual([3]);
    expect(() => devicePlayer(project)).toThrow('Byte 1');
  });

  it('never changes flash unasked', () => {
    const module = getModule('gp1212a02a');
    const hex = Buffer.from(module.wires[0].encode({ name: 'controlMacro', action: 'delete' })).toString(
      'hex',
    );
    const { project } = projectWith('gp1212a02a', { cues: [{ kind: 'raw', id: 'a', atMs: 500, hex }] });
    expect(() => devicePlayer(project)).toThrow('changes flash');
  });
});
