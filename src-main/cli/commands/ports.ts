import type { PortInfo } from '@vfd-studio/api';
import { getModule, VfdError } from '@vfd-studio/protocol';
import type { Command } from 'commander';
import { describeLine } from '../../../src-api/setup.ts';
import { listPorts } from '../../devices/discovery.ts';
import { nativeDrivers } from '../../devices/drivers.ts';
import { causeOf } from '../../devices/port-errors.ts';
import { probePort } from '../../devices/probe.ts';
import { interruptible } from '../interrupt.ts';
import { jsonOption, moduleOption } from '../options.ts';
import { note, printResult, type PrintOptions } from '../output.ts';

interface PortsOptions extends PrintOptions {
  readonly probe?: string;
  readonly module?: string;
}

const lineOf = ({ kind, path, label, adapter }: PortInfo): string =>
  [
    kind.padEnd(6),
    path,
    label.replace(path, '').trim(),
    adapter && `${adapter.vendorId}:${adapter.productId}`,
  ]
    .filter(Boolean)
    .join('  ');

async function probe(options: PortsOptions): Promise<void> {
  const { probe: path, module } = options;
  if (path === undefined || module === undefined)
    throw new VfdError('input', 'A search needs a port and a module.', 'Give both --probe PATH and -m ID.');
  const found = await interruptible((cancel) =>
    probePort(getModule(module), path, {
      cancel,
      progress: (now) => note(`Trying ${describeLine(now)} (${now.tried + 1} of ${now.total})`),
    }),
  );
  printResult(options, { path, ...found }, [
    `${path} answered at ${describeLine(found)}, with firmware ${found.firmwareId}.`,
  ]);
}

export function addPorts(program: Command): void {
  program
    .command('ports')
    .description('list serial ports and USB modules, sending nothing to them')
    .option('--probe <path>', 'instead, find the baud rate and parity of the module on this port')
    .addOption(moduleOption().makeOptionMandatory(false))
    .addOption(jsonOption())
    .action(async (options: PortsOptions) => {
      if (options.probe !== undefined || options.module !== undefined) return probe(options);
      const ports = await listPorts(nativeDrivers, (error) =>
        note(`Some ports may be missing. ${causeOf(error)}`),
      );
      const lines = ports.filter(({ builtIn }) => !builtIn).map(lineOf);
      const own = ports.filter(({ builtIn }) => builtIn).map(lineOf);
      if (own.length > 0) lines.push(...(lines.length > 0 ? [''] : []), 'Built-in ports:', ...own);
      printResult(options, ports, lines.length > 0 ? lines : ['No serial ports or USB modules were found.']);
    });
}
