import type { ElementOf, LayoutElement } from '@vfd-studio/design/model';
import { Message, msg, type ModuleSpec } from '@vfd-studio/protocol';
import { AlignCenter, AlignLeft, AlignRight } from 'lucide-vue-next';

export interface Choice<Value> {
  readonly value: Value;
  readonly label: Message;
}
type TextBox = ElementOf<'textBox'>;

const choices = <Value extends string>(labels: Record<Value, Message>): Choice<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

export const SEND_AS = choices<LayoutElement['sendAs']>({ module: msg`Native`, pixels: msg`Pixels` });

export function sendAsHint({ kind, sendAs }: LayoutElement, { layout, glass }: ModuleSpec): Message {
  const keepsBoxes = layout[kind].most !== undefined;
  if (sendAs === 'pixels')
    return keepsBoxes
      ? msg`Sent as dots, so it takes none of the module's boxes.`
      : msg`Sent as dots, so the preview is exact.`;
  if (keepsBoxes || kind === 'shape') return msg`The module draws it by its own means.`;
  return kind === 'bitmapBox' || (kind === 'scroll' && !glass.cell)
    ? msg`The module has no such box, so it goes as dots either way.`
    : msg`Sent as characters, where the module has them.`;
}

export const STYLES = choices<TextBox['style']>({
  normal: msg`Normal`,
  reverse: msg`Reverse`,
  blink: msg`Blink`,
});
export const SIZES = choices<TextBox['size']>({
  normal: msg`Normal`,
  wide: msg`Double width`,
  double: msg`Double size`,
});
export const ALIGNS = [
  { value: 'left', label: msg`Left`, icon: AlignLeft },
  { value: 'centre', label: msg`Centre`, icon: AlignCenter },
  { value: 'right', label: msg`Right`, icon: AlignRight },
] as const;
export const FORMATS = choices<ElementOf<'clock'>['format']>({
  '24h': msg`24-hour`,
  '24h-day': msg`24-hour with day`,
  '12h': msg`12-hour`,
  '12h-day': msg`12-hour with day`,
});
export const SHAPE_LOOKS = choices<ElementOf<'shape'>['shape']>({
  outline: msg`Outline`,
  fill: msg`Filled`,
  invert: msg`Invert what is below`,
  clear: msg`Clear what is below`,
});
export const LEVELS = [4, 3, 2, 1].map((value) => ({ value, label: `${value * 25}%` }));

export function sourceChoices({ layout }: ModuleSpec): Choice<ElementOf<'scroll'>['source']>[] {
  const data = layout.memory ? msg`Picture in data memory` : msg`Picture`;
  const labels = { text: msg`Text lines`, data, flash: msg`Picture in flash` };
  return layout.scroll.sources.map((value) => ({ value, label: labels[value] }));
}

/** Keeps a value that came from elsewhere, such as another module, among the choices. */
export function numberChoices(
  offered: readonly number[],
  present: number,
  label: (value: number) => Message,
): Choice<number>[] {
  return [...new Set([...offered, present])]
    .sort((a, b) => a - b)
    .map((value) => ({ value, label: label(value) }));
}
