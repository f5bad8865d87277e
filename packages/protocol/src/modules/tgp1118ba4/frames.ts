import type { FramePlanner, LinkCost, Step } from '../../module.ts';
import type { Picture } from '../../picture.ts';
import { checkFrameSize } from '../frame-size.ts';
import type { Tgp1118ba4Command } from './commands.ts';
import { RESET_MS } from './execution-times.ts';
import { packPages } from './pages.ts';
import { updateBuffer, type BufferUpdate, type Target } from './planning/buffer.ts';
import { COMMAND_BYTES, Draft, type Control } from './planning/draft.ts';
import { levelsOf, sameLevels, type Levels, type Pages } from './planning/levels.ts';
import { firstToReturn } from './planning/returns.ts';
import { FULL_LUMINANCE, PAGE_BYTES, spec } from './spec.ts';

/** Ten bits a byte at 115,200 baud. */
const DEFAULT_BYTE_MS = 10_000 / 115_200;
/** An update that takes longer than a frame of film is seen to sweep over the glass. */
const TEARING_MS = 40;
/** Entering grayscale darkens the glass for a moment, so it stays on until so many frames have had no grey. */
const FRAMES_TO_LEAVE_GRAYSCALE = 16;
/** A second buffer helps only frames that return soon. */
const RECENT_FRAMES = 4;

/** What a planner has left in the module. */
interface Screen {
  /** The last update, which knows the registers. */
  readonly draft: Draft;
  readonly shownBuffer: number;
  readonly shown: Pages;
  readonly hidden?: Pages;
}

const isGreyText = (command: Tgp1118ba4Command): boolean =>
  command.name === 'setCharacterMode' && command.luminance < 100;

function pagesOf(frame: Picture): Pages {
  checkFrameSize(frame, spec);
  return packPages(frame);
}

const hasGrey = (pages: Pages): boolean => {
  const [dimmest, brightest] = [pages[0], pages.at(-1)];
  return dimmest?.some((byte, at) => byte !== brightest?.[at]) ?? false;
};

const controlFor = (hostBuffer: number, shownBuffer: number, grayscale: boolean): Control => ({
  name: 'setControl',
  hostBuffer,
  shownBuffer,
  page: 0,
  grayscale,
  decrement: false,
});

const stepsOf = ({ draft }: Screen): Step<Tgp1118ba4Command>[] =>
  draft.commands.map((command) => ({ command }));

/** The glass is dark while the shown buffer holds something unknown. A reset would do too, but needs a wait. */
function fromAnyState(pages: Pages, byteMs: number, overlay: readonly Tgp1118ba4Command[] = []): Screen {
  const draft = new Draft({ byteMs });
  const control = controlFor(1, 0, pages.length > 1);
  draft.add({ name: 'setLuminance', level: 0 });
  draft.add({ name: 'setWriteMode', mode: 'overwrite' });
  pages.forEach((data, page) => draft.writePage({ ...control, page }, undefined, data));
  draft.commands.push(...overlay);
  draft.select({ ...control, shownBuffer: 1 });
  draft.add({ name: 'setLuminance', level: FULL_LUMINANCE });
  return { draft, shownBuffer: 1, shown: pages };
}

/** From any state to `frame`, with `overlay` drawn on it before it shows. @internal */
export function drawScreen(frame: Picture, overlay: readonly Tgp1118ba4Command[]): Step<Tgp1118ba4Command>[] {
  const pages = pagesOf(frame);
  const grayscale = hasGrey(pages) || overlay.some(isGreyText);
  return stepsOf(fromAnyState(grayscale ? pages : pages.slice(0, 1), DEFAULT_BYTE_MS, overlay));
}

function inPlace(screen: Screen, target: Target): Screen {
  const control = controlFor(screen.shownBuffer, screen.shownBuffer, screen.shown.length > 1);
  const { draft, pages } = updateBuffer(screen.draft, control, screen.shown, target);
  return { ...screen, draft, shown: pages };
}

/** Shows the hidden buffer. A long update is likely to be followed by another, so the host turns to the other one. */
function swapped(screen: Screen, { draft, pages }: BufferUpdate): Screen {
  const shownBuffer = 1 - screen.shownBuffer;
  draft.select(
    controlFor(draft.ms > TEARING_MS ? screen.shownBuffer : shownBuffer, shownBuffer, pages.length > 1),
  );
  return { draft, shownBuffer, shown: pages, hidden: screen.shown.slice(0, pages.length) };
}

/** 5.1. A reset clears both buffers, so only the lit bytes follow. The luminance is there for a caller to lower. */
function fromReset(target: Target, byteMs: number): Screen {
  const blank = target.pages.map(() => new Uint8Array(PAGE_BYTES));
  const start = new Draft({ byteMs, control: controlFor(0, 0, false), address: 0 });
  const screen = inPlace({ draft: start, shownBuffer: 0, shown: blank, hidden: blank }, target);
  screen.draft.commands.unshift({ name: 'reset' }, { name: 'setLuminance', level: FULL_LUMINANCE });
  screen.draft.ms += (1 + COMMAND_BYTES) * byteMs + RESET_MS;
  return screen;
}

function throughHidden(screen: Screen, target: Target): Screen {
  const control = controlFor(1 - screen.shownBuffer, screen.shownBuffer, screen.shown.length > 1);
  // The mode changes only with the swap. Until then a shift or an invert would act on four pages.
  const held = target.pages.length === screen.shown.length ? screen.hidden : undefined;
  return swapped(screen, updateBuffer(screen.draft, control, held, target));
}

/**
 * Plans by time on the link. Write modes and the decrement are never used: a byte costs the same in every mode, and
 * turning round costs as much as setting the column.
 */
export function createPlanner(link?: LinkCost): FramePlanner<Tgp1118ba4Command> {
  const byteMs = link?.byteMs ?? DEFAULT_BYTE_MS;
  let screen: Screen | undefined;
  let recent: Levels[] = [];
  let framesWithoutGrey = 0;
  /** Spent on drawing frames again while the hidden buffer was unknown. */
  let redrawnMs = 0;

  /** Without a link, the steps may be bound for a plain file, which cannot keep the wait after a reset. */
  function first(target: Target): Screen {
    const paged = fromAnyState(target.pages, byteMs);
    const reset = link && fromReset(target, byteMs);
    return reset && reset.draft.ms < paged.draft.ms ? reset : paged;
  }

  function cheapest(before: Screen, target: Target, returns: boolean, upcoming: readonly Picture[]): Screen {
    if (target.pages.length < before.shown.length) return throughHidden(before, target);
    const [direct, hidden] = [inPlace(before, target), throughHidden(before, target)];
    // Sparing the buffer that returns first saves about one more update, so it is worth up to twice the time.
    if (Math.max(direct.draft.ms, hidden.draft.ms) < 2 * Math.min(direct.draft.ms, hidden.draft.ms)) {
      const spared = firstToReturn(before, upcoming);
      if (spared) return spared === 'shown' ? hidden : direct;
    }
    // Filling the hidden buffer pays once frames that return have cost as much.
    redrawnMs = before.hidden ? 0 : redrawnMs + (returns ? direct.draft.ms : 0);
    if (returns && redrawnMs >= hidden.draft.ms) return hidden;
    // Selecting the buffer and swapping are worth their bytes against a tear, with half a byte for rounding.
    const allowedMs = direct.draft.ms > TEARING_MS ? (2 * COMMAND_BYTES + 0.5) * byteMs : 0;
    return hidden.draft.ms < direct.draft.ms + allowedMs ? hidden : direct;
  }

  return {
    next(frame, upcoming = []) {
      const all = pagesOf(frame);
      const look = levelsOf(all);
      const age = recent.findIndex((levels) => sameLevels(levels, look));
      if (age === 0) return [];
      recent = [look, ...recent].slice(0, RECENT_FRAMES);
      framesWithoutGrey = hasGrey(all) ? 0 : framesWithoutGrey + 1;
      const staysGrey = (screen?.shown.length ?? 1) > 1 && framesWithoutGrey < FRAMES_TO_LEAVE_GRAYSCALE;
      const pages = framesWithoutGrey === 0 || staysGrey ? all : all.slice(0, 1);
      const target = { pages, levels: pages === all ? look : levelsOf(pages) };
      screen =
        screen && pages.length <= screen.shown.length
          ? cheapest(screen, target, age > 0, upcoming)
          : first(target);
      return stepsOf(screen);
    },
  };
}
