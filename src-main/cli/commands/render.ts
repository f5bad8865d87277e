import { getModule, VfdError, VirtualModule } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { checkPicturePath } from '../../files/picture-output.ts';
import { saveGlass, takeComplaints } from '../glass.ts';
import { glowOption, refuseOverwriting, wholeNumber } from '../options.ts';
import { note, printResult } from '../output.ts';
import { addStreamOptions, readStream, streamWire, type StreamOptions } from '../stream.ts';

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
  const virtual = new VirtualModule(module, streamWire(module, options));
  const decoded = [...virtual.write(await readStream(path, options)), ...virtual.end()];
  if (options.powerCycle) virtual.powerCycle();
  const { emulator } = virtual;
  emulator.advanceTo(emulator.nowMs + (options.at ?? 0));
  if (output !== undefined) await saveGlass(output, emulator, module.spec, options.glow);

  const warnings = takeComplaints(decoded, emulator);
  const { brightness, animating, showsStandIns } = emulator;
  const text = emulator.text();
  printResult(options, { text, brightness, animating, showsStandIns, warnings }, options.text ? text : []);
  if (options.json) return;
  note(...warnings.slice(0, WARNINGS_SHOWN).map((warning) => `warning: ${warning}`));
  if (warnings.length > WARNINGS_SHOWN) note(`--json lists ${warnings.length - WARNINGS_SHOWN} more.`);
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
