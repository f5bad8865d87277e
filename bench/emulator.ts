import { BRIDGE_BAUD, modules, VirtualModule } from '@vfd-studio/protocol';
import { pictureStream, textStream } from './workloads/streams.ts';
import { cpuMs, feed, leastOf, repeatTo } from './support/measure.ts';
import { printTable, verdict } from './support/report.ts';

const TARGET = 1000;
const STREAM_BYTES = 500_000;
const BITS_PER_BYTE = 10;

/** How many times as fast as its fastest serial wire each module's decoder and emulator take bytes. */
function benchEmulator(): void {
  const rows = modules.flatMap((module) => {
    const baud = Math.max(...(module.spec.links.serial?.bauds ?? [BRIDGE_BAUD]));
    return Object.entries({ pictures: pictureStream, text: textStream }).map(([name, stream]) => {
      const bytes = repeatTo(stream(module), STREAM_BYTES);
      const device = new VirtualModule(module);
      const ms = leastOf(4, () => cpuMs(() => feed(bytes, (piece) => device.write(piece))));
      const ratio = (bytes.length * BITS_PER_BYTE * 1000) / baud / ms;
      const speed = (bytes.length / ms / 1000).toFixed(1);
      return [module.spec.model, name, String(baud), speed, ratio.toFixed(0), verdict(ratio >= TARGET)];
    });
  });
  printTable(['Module', 'Stream', 'Baud', 'MB/s', 'Times the wire', `At least ${TARGET}`], rows);
}

benchEmulator();
