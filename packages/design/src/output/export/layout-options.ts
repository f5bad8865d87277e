import { concatBytes, getModule, Message, msg } from '@vfd-studio/protocol';
import type { Canvas, Project } from '../../model/schema.ts';
import {
  BYTE_LAYOUTS,
  describeByteLayout,
  moduleByteLayout,
  packDots,
  type ByteLayout,
} from '../../raster/byte-layout.ts';
import { LIT } from '../../raster/raster.ts';
import type { ExportOption, ExportValues } from './exporter.ts';
import { choiceOf, choicesById, flagOption } from './options.ts';
import { stillRaster } from './scene-pictures.ts';

const customOption = (id: string, label: Message, labels: Record<string, Message>): ExportOption => ({
  id,
  label,
  help: `with a custom layout: ${Object.keys(labels).join(' or ')}`,
  field: (_, { layout }) =>
    layout === 'custom'
      ? choiceOf(Object.entries(labels).map(([value, text]) => ({ value, label: text })))
      : undefined,
});

export const layoutOptions: readonly ExportOption[] = [
  {
    id: 'layout',
    label: msg`Byte layout`,
    help: `how dots lie in bytes: module, ${BYTE_LAYOUTS.map(({ id }) => id).join(', ')} or custom`,
    field: () =>
      choiceOf([
        { value: 'module', label: msg`The module's own` },
        ...choicesById(BYTE_LAYOUTS),
        { value: 'custom', label: msg`Custom` },
      ]),
  },
  customOption('bytes', msg`Bytes`, { horizontal: msg`Horizontal`, vertical: msg`Vertical` }),
  customOption('scan', msg`Order`, { rows: msg`Row after row`, columns: msg`Column after column` }),
  customOption('first', msg`First dot`, { high: msg`High bit`, low: msg`Low bit` }),
  flagOption('invert', msg`Invert`, 'make a set bit a dark dot'),
];

export function chosenLayout(project: Project, values: ExportValues): ByteLayout {
  const inverted = values.invert === 'yes';
  if (values.layout === 'custom') {
    return {
      direction: values.bytes === 'vertical' ? 'vertical' : 'horizontal',
      scan: values.scan === 'columns' ? 'columns' : 'rows',
      firstBit: values.first === 'low' ? 'low' : 'high',
      inverted,
    };
  }
  const preset = BYTE_LAYOUTS.find(({ id }) => id === values.layout)?.layout;
  return { ...(preset ?? moduleByteLayout(getModule(project.module).spec)), inverted };
}

export const planesOption: ExportOption = {
  id: 'planes',
  label: msg`Greys`,
  help: 'on a module with greys: 4 planes that keep them, or 1',
  field: ({ module }) =>
    getModule(module).spec.levels === 2
      ? undefined
      : choiceOf([
          { value: '4', label: msg`Kept, in four planes` },
          { value: '1', label: msg`Dropped, one plane` },
        ]),
};

export function describePacking(project: Project, values: ExportValues): Message {
  const layout = msg`Layout: ${describeByteLayout(chosenLayout(project, values))}.`;
  if (values.planes !== '4') return layout;
  return msg`${layout} A frame is four planes; a dot of level n is lit in the first n.`;
}

/** The bytes of each frame of the whole canvas. */
export function packFrames(project: Project, scene: Canvas, values: ExportValues): Uint8Array[] {
  const layout = chosenLayout(project, values);
  const litFrom = values.planes === '4' ? [1, 2, 3, LIT] : [LIT / 2];
  return scene.frames.map((_, index) => {
    const raster = stillRaster(project, scene, index);
    return concatBytes(litFrom.map((level) => packDots(raster, layout, level)));
  });
}
