import type { Command } from 'commander';
import { listPorts } from '../../devices/discovery.ts';
import { nativeDrivers } from '../../devices/drivers.ts';
import { causeOf } from '../../devices/port-errors.ts';
import { jsonOption } from '../options.ts';
import { note, report, type ReportOptions } from '../output.ts';

export function addPorts(program: Command): void {
  program
    .command('ports')
    .description('list serial ports and USB modules, sending nothing to them')
    .addOption(jsonOption())
    .action(async (options: ReportOptions) => {
      const ports = await listPorts(nativeDrivers, (error) =>
        note(`Some ports may be missing. ${causeOf(error)}`),
      );
      const lines = ports.map(({ kind, path, label }) =>
        `${kind.padEnd(6)}  ${path}  ${label.replace(path, '').trim()}`.trimEnd(),
      );
      report(options, ports, lines.length > 0 ? lines : ['No serial ports or USB modules were found.']);
    });
}
