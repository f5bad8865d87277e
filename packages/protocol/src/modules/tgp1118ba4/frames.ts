import { VfdError } from '../../errors.ts';
import type { FramePlanner, Step } from '../../module.ts';
import type { Picture } from '../../picture.ts';
import { bufferChanges } from './changes.ts';
import type { Tgp1118ba4Command } from './commands.ts';
import { packPages } from './pages.ts';
import { FULL_LUMINANCE, HEIGHT, spec, WIDTH } from './spec.ts';

/** What a planner has left in the module: each buffer's known pages, four in grayscale and one in monochrome. */
interface Screen {
  readonly grayscale: boolean;
  readonly shownBuffer: number;
  readonly shown: readonly Uint8Array[];
  readonly hidden: readonly Uint8Array[];
}

const same = (page: Uint8Array, other: Uint8Array | undefined): boolean =>
  page.every((byte, address) => byte === other?.[address]);

const isGreyText = (command: Tgp1118ba4Command): boolean =>
  command.name === 'setCharacterMode' && command.luminance < 100;

function pagesOf(frame: Picture): Uint8Array[] {
  if (frame.width === WIDTH && frame.height === HEIGHT) return packPages(frame);
  const message = `The picture is ${frame.width}x${frame.height} dots, but the ${spec.model} has ${WIDTH}x${HEIGHT}.`;
  throw new VfdError('input', message, 'Fit the picture to the display first.');
}

/** Writes what differs into the hidden buffer, then `overlay`, and swaps. */
function plan(
  before: Screen | undefined,
  frame: Picture,
  overlay: readonly Tgp1118ba4Command[] = [],
): { steps: Step<Tgp1118ba4Command>[]; after: Screen } {
  const all = pagesOf(frame);
  // The mode holds for both buffers, so a change of it spoils the picture on the glass. Grayscale therefore stays on.
  const grayscale =
    before?.grayscale === true || overlay.some(isGreyText) || all.some((page) => !same(page, all[0]));
  const pages = grayscale ? all : all.slice(0, 1);
  const known = before?.grayscale === grayscale ? before : undefined;
  if (known && pages.every((page, index) => same(page, known.shown[index])))
    return { steps: [], after: known };

  const hostBuffer = 1 - (known?.shownBuffer ?? 0);
  const control = {
    name: 'setControl',
    hostBuffer,
    shownBuffer: 1 - hostBuffer,
    page: 0,
    grayscale,
    decrement: false,
  } as const;
  const commands: Tgp1118ba4Command[] = [];
  // The glass is dark while the shown buffer holds something unknown. A reset would do too, but needs a wait.
  if (!known) commands.push({ name: 'setLuminance', level: 0 }, { name: 'setWriteMode', mode: 'overwrite' });
  commands.push(...bufferChanges(known?.hidden ?? [], pages, control));
  commands.push(...overlay, { ...control, shownBuffer: hostBuffer });
  if (!known) commands.push({ name: 'setLuminance', level: FULL_LUMINANCE });
  return {
    steps: commands.map((command) => ({ command })),
    after: { grayscale, shownBuffer: hostBuffer, shown: pages, hidden: known?.shown ?? [] },
  };
}

/** From any state to `frame`, with `overlay` drawn on it before it shows. */
export const drawScreen = (
  frame: Picture,
  overlay: readonly Tgp1118ba4Command[],
): Step<Tgp1118ba4Command>[] => plan(undefined, frame, overlay).steps;

export function createPlanner(): FramePlanner<Tgp1118ba4Command> {
  let screen: Screen | undefined;
  return {
    next(frame) {
      const { steps, after } = plan(screen, frame);
      screen = after;
      return steps;
    },
  };
}
