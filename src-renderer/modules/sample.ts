import {
  centredDrawing,
  createItem,
  createProject,
  firstScene,
  type Item,
  type Project,
} from '@vfd-studio/design/model';
import type { ModuleSpec } from '@vfd-studio/protocol';

const BAR_PITCH = 4;

/** A spectrum analyser's bars. With grey levels they fade towards the bottom. */
function bars(width: number, height: number, levels: number): string[] {
  const dot = (x: number, y: number): string => {
    const bar = Math.floor(x / BAR_PITCH);
    const top = height * (0.42 - 0.26 * Math.sin(bar * 0.33) - 0.16 * Math.sin(bar * 1.3));
    if (x % BAR_PITCH === BAR_PITCH - 1 || y < top) return '.';
    if (levels > 2) return '#321'.charAt(Math.floor((4 * (y - top)) / (height - top)));
    return y % 2 === 1 ? '#' : '.';
  };
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => dot(x, y)).join(''),
  );
}

function sampleItems(spec: ModuleSpec): Item[] {
  const { width, height, levels, glass } = spec;
  if (glass.cell) {
    const text = 'VFD Studio     12:45\nInside        21.5°C\nOutside        8.0°C\nFan   █████████  64%';
    return [createItem('text', { name: 'Text', text, font: spec.romFonts[0]?.id ?? '', x: 0, y: 0 })];
  }
  const title = createItem('text', {
    name: 'Text',
    text: 'VFD Studio',
    font: '8x16',
    x: 0,
    y: 0,
    sendAs: 'pixels',
  });
  const [x, y] = height < 32 ? [88, 0] : [0, 20];
  return [{ ...centredDrawing('Bars', [bars(width - x, height - y, levels)], spec), x, y }, title];
}

/** Something to show what a module is good for. */
export function sampleProject(spec: ModuleSpec): Project {
  const project = createProject(spec.id);
  return { ...project, scenes: [{ ...firstScene(project), items: sampleItems(spec) }] };
}
