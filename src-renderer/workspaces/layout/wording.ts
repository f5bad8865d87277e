import type { ElementOf, LayoutElement } from '@vfd-studio/design/model';
import type { ModuleSpec } from '@vfd-studio/protocol';
import { AlignCenter, AlignLeft, AlignRight } from 'lucide-vue-next';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
}
type TextBox = ElementOf<'textBox'>;

const choices = <Value extends string>(labels: Record<Value, string>): Choice<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

export const SEND_AS = choices<LayoutElement['sendAs']>({ module: 'Native', pixels: 'Pixels' });

export function sendAsHint({ kind, sendAs }: LayoutElement, { layout, glass }: ModuleSpec): string {
  const keepsBoxes = layout[kind].most !== undefined;
  if (sendAs === 'pixels')
    return keepsBoxes
      ? "Sent as dots, so it takes none of the module's boxes."
      : 'Sent as dots, so the preview is exact.';
  if (keepsBoxes || kind === 'shape') return 'The module draws it by its own means.';
  return kind === 'bitmapBox' || (kind === 'scroll' && !glass.cell)
    ? 'The module has no such box, so it goes as dots either way.'
    : 'Sent as characters, where the module has them.';
}

export const STYLES = choices<TextBox['style']>({ normal: 'Normal', reverse: 'Reverse', blink: 'Blink' });
export const SIZES = choices<TextBox['size']>({
  normal: 'Normal',
  wide: 'Double width',
  double: 'Double size',
});
export const ALIGNS = [
  { value: 'left', label: 'Left', icon: AlignLeft },
  { value: 'centre', label: 'Centre', icon: AlignCenter },
  { value: 'right', label: 'Right', icon: AlignRight },
] as const;
export const FORMATS = choices<ElementOf<'clock'>['format']>({
  '24h': '24-hour',
  '24h-day': '24-hour with day',
  '12h': '12-hour',
  '12h-day': '12-hour with day',
});
export const SHAPE_LOOKS = choices<ElementOf<'shape'>['shape']>({
  outline: 'Outline',
  fill: 'Filled',
  invert: 'Invert what is below',
  clear: 'Clear what is below',
});
export const LEVELS = [4, 3, 2, 1].map((value) => ({ value, label: `${value * 25}%` }));

export function sourceChoices({ layout }: ModuleSpec): Choice<ElementOf<'scroll'>['source']>[] {
  const data = layout.memory ? 'Picture in data memory' : 'Picture';
  const labels = { text: 'Text lines', data, flash: 'Picture in flash' };
  return layout.scroll.sources.map((value) => ({ value, label: labels[value] }));
}

/** Keeps a value that came from elsewhere, such as another module, among the choices. */
export function numberChoices(
  offered: readonly number[],
  present: number,
  label: (value: number) => string,
): Choice<number>[] {
  return [...new Set([...offered, present])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: label(value) }));
}
