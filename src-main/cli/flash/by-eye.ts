import { setTimeout as sleep } from 'node:timers/promises';
import type { Verdict } from '@vfd-studio/api';
import type { Picture } from '@vfd-studio/protocol';
import { brailleRows } from '../braille.ts';

const CTRL_C = '\x03';
const VERDICTS = new Map<string, Verdict>([
  ['p', 'passed'],
  ['r', 'rejected'],
]);
/** Keys that come sooner were pressed before the picture could be seen. */
const DEAF_MS = 300;

/** A framed picture at 2 by 4 dots a character. One that is wider than the terminal comes in strips, left to right. */
export function pictureLines(picture: Picture, terminalColumns: number): string[] {
  const columns = Math.ceil(picture.width / 2);
  const rows = brailleRows(picture);
  const strips = Math.ceil(columns / Math.max(1, terminalColumns - 2));
  const stripColumns = Math.ceil(columns / strips);
  return Array.from({ length: strips }, (_, strip) => {
    const cut = rows.map((row) => row.slice(strip * stripColumns, (strip + 1) * stripColumns));
    const edge = '─'.repeat(cut[0]?.length ?? 0);
    const [left, right] = [strip > 0 ? '┆' : '│', strip < strips - 1 ? '┆' : '│'];
    return [`┌${edge}┐`, ...cut.map((row) => left + row + right), `└${edge}┘`];
  }).flat();
}

/** Waits for P or R at the terminal. Gives nothing once it is interrupted. */
export async function readVerdict(interrupted: AbortSignal): Promise<Verdict | undefined> {
  const { stdin } = process;
  let resolve: (verdict: Verdict | undefined) => void;
  const answer = new Promise<Verdict | undefined>((settle) => (resolve = settle));
  const giveUp = (): void => resolve(undefined);
  let listening = false;
  function pressed(chunk: Buffer): void {
    // A raw terminal sends Ctrl-C as a key.
    if (chunk.includes(CTRL_C)) process.emit('SIGINT');
    const verdict = VERDICTS.get(chunk.toString().toLowerCase());
    if (listening && verdict) resolve(verdict);
  }
  interrupted.addEventListener('abort', giveUp);
  stdin.setRawMode(true).on('data', pressed).on('end', giveUp).resume();
  try {
    await sleep(DEAF_MS);
    listening = true;
    process.stderr.write('Does the glass show this? Press P to pass it or R to reject it.\n');
    return await answer;
  } finally {
    interrupted.removeEventListener('abort', giveUp);
    stdin.setRawMode(false).off('data', pressed).off('end', giveUp).pause();
  }
}
