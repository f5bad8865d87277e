import { getModule, VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { serveModule } from '../../devices/serve-module.ts';
import { serialSettings, type SerialChoice } from '../../devices/serial-settings.ts';
import { checkPicturePath } from '../../files/picture-output.ts';
import { saveGlass, takeComplaints } from '../glass.ts';
import { interruptible } from '../interrupt.ts';
import { baudOption, bridgeOption, glowOption, jsonOption, moduleOption, parityOption } from '../options.ts';
import { note, printResult, type PrintOptions } from '../output.ts';

interface VirtualOptions extends SerialChoice, PrintOptions {
  readonly module: string;
  readonly port: string;
  readonly glow?: boolean;
}

async function beModule(options: VirtualOptions): Promise<void> {
  const { port, output, glow } = options;
  if (output !== undefined) checkPicturePath(output);
  else if (glow) throw new VfdError('input', '--glow needs a picture to draw.', 'Add -o PICTURE.');
  const module = getModule(options.module);
  const settings = serialSettings(module, options);
  const { id, model } = module.spec;
  const behind = settings.bridge === undefined ? '' : `, behind ${settings.bridge}`;
  await interruptible((stop) =>
    serveModule(module, port, settings, stop, {
      listening: () =>
        printResult(options, { module: id, port, ...settings }, [
          `Virtual ${model} listening on ${port} at ${settings.baud} baud${behind}. Press Ctrl-C to stop.`,
        ]),
      glassChanged: async (emulator) => {
        if (output !== undefined) await saveGlass(output, emulator, module.spec, glow);
      },
      acted: (decoded, emulator) =>
        takeComplaints(decoded, emulator).forEach((text) => note(`warning: ${text}`)),
    }),
  );
}

export function addVirtual(program: Command): void {
  program
    .command('virtual')
    .description('be a module on a serial port')
    .addOption(moduleOption())
    .requiredOption('--port <path>', 'the serial port to listen on')
    .addOption(baudOption())
    .addOption(parityOption())
    .addOption(bridgeOption())
    .option('-o, --output <picture>', 'a .png or .pgm file that is kept current')
    .addOption(glowOption())
    .addOption(jsonOption())
    .action(beModule);
}
