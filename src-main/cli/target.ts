import type { Target } from '@vfd-studio/api';
import { VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import type { SerialChoice } from '../devices/serial-settings.ts';
import { baudOption, bridgeOption, linkOption, parityOption } from './options.ts';

export interface TargetOptions extends SerialChoice {
  readonly port?: string;
  readonly usb?: string | true;
  readonly virtual?: boolean;
  readonly output?: string;
  readonly link?: string;
}

export interface FileTarget extends SerialChoice {
  readonly kind: 'file';
  readonly path: string;
  readonly link?: string;
}

export function addTargetOptions(command: Command): Command {
  return command
    .optionsGroup('Target (one of --port, --usb, --virtual and -o):')
    .option('--port <path>', 'a serial port')
    .addOption(baudOption())
    .addOption(parityOption())
    .addOption(bridgeOption())
    .option('--usb [path]', 'a USB module; the path is needed only among several')
    .option('--virtual', 'an emulated module')
    .option('-o, --output <file>', 'write the bytes to a file, without waiting')
    .addOption(linkOption());
}

export function chooseTarget(options: TargetOptions): Target | FileTarget {
  const { port, usb, virtual, output, link, baud, parity, bridge } = options;
  const targets: (Target | FileTarget)[] = [];
  if (port !== undefined) targets.push({ kind: 'serial', path: port, baud, parity, bridge });
  if (usb !== undefined) targets.push({ kind: 'usb', path: usb === true ? undefined : usb });
  if (virtual) targets.push({ kind: 'virtual' });
  if (output !== undefined) targets.push({ kind: 'file', path: output, link, baud, parity, bridge });

  const [target] = targets;
  if (!target || targets.length > 1) {
    throw new VfdError(
      'input',
      target ? 'More than one target was given.' : 'No target was given.',
      'Give one of --port PATH, --usb, --virtual and -o FILE.',
    );
  }
  if (link !== undefined && target.kind !== 'file' && target.kind !== (link === 'hid' ? 'usb' : link)) {
    throw new VfdError('input', `--link ${link} does not suit this target.`, 'Leave it out, or use -o FILE.');
  }
  const serial = target.kind === 'serial' || (target.kind === 'file' && link !== 'hid');
  if (!serial && (baud ?? parity ?? bridge) !== undefined) {
    throw new VfdError(
      'input',
      '--baud, --parity and --bridge are for serial links.',
      'Leave them out, or use --port.',
    );
  }
  return target;
}
