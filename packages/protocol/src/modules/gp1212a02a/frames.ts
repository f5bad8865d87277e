import { packColumns } from '../../columns.ts';
import { VfdError } from '../../errors.ts';
import type { FramePlanner, Step } from '../../module.ts';
import type { Gp1212a02aCommand } from './commands.ts';
import { HEIGHT, spec, WIDTH, WINDOW_BYTES } from './spec.ts';

/** What a bitmap write costs before its data. A shorter unchanged stretch is cheaper to send again. */
const HEADER_BYTES = 8;

/** From any state to a dark screen at full brightness with no box selected. It needs no reset and keeps flash. */
export function blankScreen(): Step<Gp1212a02aCommand>[] {
  const commands: Gp1212a02aCommand[] = [
    { name: 'controlMacro', action: 'stop' },
    { name: 'stopScroll' },
    { name: 'hideClock' },
    { name: 'selectTextBox', box: 0 },
    { name: 'selectBitmapBox', box: 0 },
    { name: 'setCharacterStyle', reverse: false, size: 'normal' },
    // This also ends all blinking (4-1-1).
    { name: 'clearDisplay' },
    { name: 'setDimming', percent: 100 },
    { name: 'setPower', on: true },
  ];
  return commands.map((command) => ({ command }));
}

function changedRuns(shown: Uint8Array, wanted: Uint8Array): { start: number; end: number }[] {
  const runs: { start: number; end: number }[] = [];
  wanted.forEach((byte, address) => {
    if (byte === shown[address]) return;
    const last = runs.at(-1);
    if (last && address - last.end <= HEADER_BYTES) last.end = address + 1;
    else runs.push({ start: address, end: address + 1 });
  });
  return runs;
}

export function createPlanner(): FramePlanner<Gp1212a02aCommand> {
  let shown: Uint8Array | undefined;
  return {
    next(frame) {
      if (frame.width !== WIDTH || frame.height !== HEIGHT) {
        const message = `The picture is ${frame.width}x${frame.height} dots, but the ${spec.model} has ${WIDTH}x${HEIGHT}.`;
        throw new VfdError('input', message, 'Fit the picture to the display first.');
      }
      const wanted = packColumns(frame);
      const steps = shown ? [] : blankScreen();
      for (const { start, end } of changedRuns(shown ?? new Uint8Array(WINDOW_BYTES), wanted)) {
        const data = wanted.slice(start, end);
        steps.push({
          command: { name: 'writeBitmap', memory: 'window', address: start, direction: 'y', data },
        });
      }
      shown = wanted;
      return steps;
    },
  };
}
