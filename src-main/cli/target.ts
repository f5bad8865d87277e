import type { Target } from '@vfd-studio/api';
import { DEFAULT_BUS_WIDTH, isParallelBus, VfdError } from '@vfd-studio/protocol';
import { Option, type Command } from 'commander';
import { DEFAULT_FLASH_WAIT_MS } from '../../src-api/devices.ts';
import { FIRMATA_BRIDGES } from '../../src-api/links.ts';
import type { SerialChoice } from '../devices/serial-settings.ts';
import { firmataBusOf, flashWait, i2cBus, pinList } from './board-options.ts';
import { baudOption, bridgeOption, linkOption, parityOption } from './options.ts';
import { addProfileOption, type TargetOptions } from './profile-option.ts';

export interface FileTarget extends SerialChoice {
  readonly kind: 'file';
  readonly path: string;
  readonly link?: string;
}

export function addTargetOptions(command: Command, { severalPorts = false } = {}): Command {
  const port = new Option('--port <path>', `a serial port${severalPorts ? '; once for each unit' : ''}`);
  if (severalPorts) port.argParser((path: string, paths: readonly string[] = []) => [...paths, path]);
  const busWidth = `an Arduino's parallel data lines (default: ${DEFAULT_BUS_WIDTH})`;
  const wait = `on I²C, the wait after each flash operation (default: ${DEFAULT_FLASH_WAIT_MS})`;
  command
    .optionsGroup('Target (one of --profile, --port, --usb, --i2c, --virtual and -o):')
    .addOption(port)
    .addOption(baudOption())
    .addOption(parityOption())
    .addOption(bridgeOption(Object.values(FIRMATA_BRIDGES)))
    .addOption(new Option('--bus-width <bits>', busWidth).choices(['4', '8']))
    .option('--pins <list>', "an Arduino's pins where they differ from the default, as RS=12,E=11", pinList)
    .option('--usb [path]', 'a USB module; the path is needed only among several')
    .option('--i2c <bus>', 'a Linux I²C bus, as 1 or /dev/i2c-1', i2cBus)
    .option('--flash-wait <ms>', wait, flashWait)
    .option('--virtual', 'an emulated module')
    .option('-o, --output <file>', 'write the bytes to a file, without waiting')
    .addOption(linkOption());
  addProfileOption(command);
  return command;
}

function onPort(path: string, options: TargetOptions): Target {
  const { baud, parity, bridge, pins, flashWait: flashWaitMs } = options;
  const bus = firmataBusOf(bridge);
  if (!bus) return { kind: 'serial', path, baud, parity, bridge };
  const busWidth = options.busWidth && (options.busWidth === '8' ? 8 : 4);
  return { kind: 'firmata', path, bus, busWidth, pins, flashWaitMs };
}

/** An option that the target would pass over is more likely a mistake than a wish. */
function refuseStrayOptions(target: Target | FileTarget, options: TargetOptions): void {
  const { link, bridge } = options;
  const { kind } = target;
  const serial = kind === 'serial' || (kind === 'file' && link !== 'hid');
  const bus = kind === 'firmata' ? target.bus : undefined;
  const linkSuits = kind === 'file' || kind === (link === 'hid' ? 'usb' : link);
  const rules: [flag: string, value: unknown, suits: boolean, use: string][] = [
    ['--link', link, linkSuits, '-o FILE'],
    ['--baud', options.baud, serial, 'serial links and serial bridges'],
    ['--parity', options.parity, serial, 'serial links'],
    [`--bridge ${bridge}`, bridge, firmataBusOf(bridge) ? kind === 'firmata' : serial, '--port PATH'],
    ['--bus-width', options.busWidth, !!bus && isParallelBus(bus), 'firmata-m68 and firmata-i80'],
    ['--pins', options.pins, !!bus && bus !== 'i2c', 'firmata-m68, firmata-i80 and firmata-sync'],
    ['--flash-wait', options.flashWait, kind === 'i2c' || bus === 'i2c', '--i2c and firmata-i2c'],
  ];
  for (const [flag, value, suits, use] of rules) {
    if (value === undefined || suits) continue;
    throw new VfdError('input', `${flag} does not suit this target.`, `Leave it out: it is for ${use}.`);
  }
}

export function chooseTarget(options: TargetOptions): Target | FileTarget {
  const { port, usb, i2c, virtual, output, link, baud, parity, bridge } = options;
  const targets: (Target | FileTarget)[] = [];
  if (port !== undefined) targets.push(onPort(port, options));
  if (usb !== undefined) targets.push({ kind: 'usb', path: usb === true ? undefined : usb });
  if (i2c !== undefined) targets.push({ kind: 'i2c', bus: i2c, flashWaitMs: options.flashWait });
  if (virtual) targets.push({ kind: 'virtual' });
  if (output !== undefined) targets.push({ kind: 'file', path: output, link, baud, parity, bridge });

  const [target] = targets;
  if (!target || targets.length > 1) {
    throw new VfdError(
      'input',
      target ? 'More than one target was given.' : 'No target was given.',
      'Give one of --port PATH, --usb, --i2c BUS, --virtual and -o FILE.',
    );
  }
  refuseStrayOptions(target, options);
  return target;
}
