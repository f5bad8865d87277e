import { playCapture } from '@vfd-studio/design/output';
import { getModule, VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { checkPicturePath } from '../../files/picture-output.ts';
import { saveGlass, skipComplaint, takeComplaints } from '../glass.ts';
import { glowOption, refuseOverwriting, wholeNumber } from '../options.ts';
import { note, printJsonList, printResult } from '../output.ts';
import { addStreamOptions, readStream, type StreamOptions } from '../stream.ts';

interface RenderOptions extends StreamOptions {
  readonly output?: string;
  readonly at?: number;
  readonly powerCycle?: boolean;
  readonly text?: boolean;
  readonly glow?: boolean;
}

const WARNINGS_SHOWN = 10;

async function render(path: string, options: RenderOptions): Promise<void> {
  const { output } = options;
  if (output !== undefined) checkPicturePath(output);
  else if (options.glow || !(options.text || options.json)) {
    throw new VfdError(
      'input',
      'There is nowhere to put the picture.',
      'Add -o PICTURE, or use --text alone.',
    );
  }
  await refuseOverwriting(path, output);
  const module = getModule(options.module);
  const { capture, wire } = await readStream(path, module, options);
  const emulator = module.createEmulator();
  let [skipped, objected] = [0, 0];
  for (const { decoded, warnings } of playCapture(capture, wire, emulator)) {
    if (decoded.skip) skipped++;
    objected += warnings.length;
  }
  if (options.powerCycle) emulator.powerCycle();
  emulator.advanceTo(emulator.nowMs + (options.at ?? 0));
  if (output !== undefined) await saveGlass(output, emulator, module.spec, options.glow);

  const late = takeComplaints([], emulator);
  /** There can be one for each byte, so they are not kept but found again. */
  function* warnings(): Generator<string> {
    if (skipped > 0) for (const { decoded } of playCapture(capture, wire)) yield* skipComplaint(decoded);
    yield* late;
    if (objected === 0) return;
    for (const played of playCapture(capture, wire, module.createEmulator()))
      for (const { message } of played.warnings) yield message;
  }
  const { brightness, animating, showsStandIns } = emulator;
  const text = emulator.text();
  const glass = { text, brightness, animating, showsStandIns };
  if (options.json) return printJsonList(options, warnings(), (list) => ({ ...glass, warnings: list }));
  printResult(options, glass, options.text ? text : []);
  const total = skipped + late.length + objected;
  let shown = 0;
  for (const warning of warnings()) {
    note(`warning: ${warning}`);
    if (++shown === Math.min(total, WARNINGS_SHOWN)) break;
  }
  if (total > shown) note(`--json lists ${total - shown} more.`);
  if (showsStandIns && output !== undefined)
    note("ROM text is drawn with stand-ins for the module's glyphs.");
}

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('draw what a module, just powered on, shows after a stream');
  addStreamOptions(command)
    .option('-o, --output <picture>', 'a .png or .pgm file')
    .option('--at <ms>', 'let this many milliseconds pass before looking', wholeNumber)
    .option('--power-cycle', 'switch the module off and on after the stream')
    .option('--text', 'print the characters on the screen')
    .addOption(glowOption())
    .action(render);
}
