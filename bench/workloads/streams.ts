import { projectFromText } from '@vfd-studio/design/edit';
import { compileProject } from '@vfd-studio/design/output';
import { concatBytes, createPicture, type DisplayModule, type Step } from '@vfd-studio/protocol';
import { randomBits } from '../support/measure.ts';

const LINES = ['Pump 2: 41.7 l/min', 'Next train 12:04', 'Total due $18.50', 'Door open, bay 7'];

const encoded = ({ wires }: DisplayModule, steps: readonly Step[]): Uint8Array =>
  concatBytes(steps.map(({ command }) => wires[0].encode(command)));

/** Whole frames of noise, each sent with nothing assumed of the screen. */
export function pictureStream(module: DisplayModule): Uint8Array {
  const bit = randomBits(1);
  const frames = Array.from({ length: 4 }, () => {
    const frame = createPicture(module.spec.width, module.spec.height);
    const noise = frame.dots.map(() => (bit() ? 255 : 0));
    // A character module holds only eight cells of its own, so they repeat.
    const { cell } = module.spec.glass;
    const tile = cell ? { width: 8 * cell.width, height: cell.height } : frame;
    const source = (at: number): number =>
      (Math.floor(at / frame.width) % tile.height) * frame.width + ((at % frame.width) % tile.width);
    frame.dots.set(noise.map((_, at) => noise[source(at)] ?? 0));
    return encoded(module, module.createPlanner().next(frame));
  });
  return concatBytes(frames);
}

/** What `vfd show --text` sends, then 4 kB of bare characters. */
export function textStream(module: DisplayModule): Uint8Array {
  const { steps } = compileProject(projectFromText(module.spec.id, 'Ready'));
  const text = `${LINES.join(' ')} `.repeat(60);
  return concatBytes([encoded(module, steps), Uint8Array.from(text, (character) => character.charCodeAt(0))]);
}
