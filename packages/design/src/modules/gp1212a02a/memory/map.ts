import { gp1212a02a, Message, msg, type Command } from '@vfd-studio/protocol';
import type { Compiled } from '../../../compile/compiled.ts';
import type { MacroMap } from '../../../compile/memory.ts';
import { MACRO_BYTES } from '../commands/macro.ts';

const MACRO_PARTS: readonly (readonly [Message, RegExp])[] = [
  [msg`Dots`, /^writeBitmap/],
  [msg`Boxes and copies`, /BitmapBox|^copy/],
  [msg`Text`, /character|Text|Font|Glyph|Cursor|ScrollLine/i],
  [msg`Waits`, /^macroWait$/],
  [msg`Other commands`, /./],
];

/** What the macro's bytes are spent on. A macro that is too long is not among the steps, so it has no parts. */
export function macroMap({ steps, memory }: Compiled): MacroMap {
  const macro: (Command & { data?: unknown }) | undefined = steps.find(
    ({ command }) => command.name === 'defineMacro',
  )?.command;
  const data = macro?.data instanceof Uint8Array ? macro.data : new Uint8Array();
  const decoder = gp1212a02a.wires[0].createDecoder();
  const parts = MACRO_PARTS.map(([label]) => ({ label, bytes: 0 }));
  for (const { command, length } of [...decoder.push(data), ...decoder.end()]) {
    const part = parts[MACRO_PARTS.findIndex(([, names]) => names.test(command?.name ?? '?'))];
    if (part) part.bytes += length;
  }
  const used = memory.find(({ title }) => title.key === 'Macro')?.used ?? data.length;
  return { used, capacity: MACRO_BYTES, parts: parts.filter(({ bytes }) => bytes > 0) };
}
