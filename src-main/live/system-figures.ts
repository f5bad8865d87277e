import { statfs } from 'node:fs/promises';
import os from 'node:os';

/** By field name. Undefined is a figure that this computer does not give. */
export type Figures = Readonly<Record<string, string | number | number[] | undefined>>;

/** Some figures that are read together. */
export interface Meter {
  readonly names: readonly string[];
  /** In seconds. Absent: every second. */
  readonly every?: number;
  /** Null while a rate waits for its second reading. */
  read(): Figures | null | Promise<Figures | null>;
}

const GB = 2 ** 30;
/** In seconds: for what changes slowly, or may start a process. */
const SELDOM = 10;

const library = (): Promise<typeof import('systeminformation')> => import('systeminformation');
const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
const sum = (values: readonly number[]): number => values.reduce((total, one) => total + one, 0);

export function clockFigures(now: Date, uptimeSeconds: number): Figures {
  const minutes = Math.floor(uptimeSeconds / 60);
  const days = Math.floor(minutes / 1440);
  return {
    time: `${two(now.getHours())}:${two(now.getMinutes())}`,
    seconds: two(now.getSeconds()),
    date: `${now.getFullYear()}-${two(now.getMonth() + 1)}-${two(now.getDate())}`,
    uptime: `${days > 0 ? `${days}d ` : ''}${two((minutes / 60) % 24)}:${two(minutes % 60)}`,
  };
}

type Times = os.CpuInfo['times'];

/** The share of the time between two readings that was not idle, in percent. */
export function loadFigures(before: readonly Times[], after: readonly Times[]): Figures | null {
  if (after.length === 0) return {};
  if (before.length !== after.length) return null;
  const cores = after.map((times, core) => {
    const earlier = before[core] ?? times;
    const passed = sum(Object.values(times)) - sum(Object.values(earlier));
    return passed > 0 ? 100 * (1 - (times.idle - earlier.idle) / passed) : 0;
  });
  return { cpu: sum(cores) / cores.length, cores };
}

function loadMeter(): Meter {
  let times: Times[] = [];
  return {
    names: ['cpu', 'cores'],
    read() {
      const before = times;
      times = os.cpus().map((core) => core.times);
      return loadFigures(before, times);
    },
  };
}

async function readMemory(): Promise<Figures> {
  const total = os.totalmem();
  // On macOS, Node counts the file cache as used.
  const used =
    total - (os.platform() === 'darwin' ? (await (await library()).mem()).available : os.freemem());
  return { memory: (100 * used) / total, memory_used: used / GB, memory_total: total / GB };
}

async function readDisk(): Promise<Figures> {
  const { blocks, bfree, bavail, bsize } = await statfs(os.homedir());
  // As `df` does, it leaves out the blocks that only the system may use.
  return { disk: (100 * (blocks - bfree)) / (blocks - bfree + bavail), disk_free: (bavail * bsize) / GB };
}

/** Of the busiest interface: a sum would count twice what passes a bridge or a tunnel. */
function networkMeter(): Meter {
  return {
    names: ['net_down', 'net_up'],
    every: os.platform() === 'linux' ? 1 : SELDOM,
    async read() {
      const names = Object.entries(os.networkInterfaces()).flatMap(([name, addresses]) =>
        addresses?.some(({ internal }) => !internal) ? [name] : [],
      );
      if (names.length === 0) return { net_down: 0, net_up: 0 };
      const counts = await (await library()).networkStats(names.join(','));
      const rates = counts.flatMap(({ rx_sec, tx_sec }) =>
        rx_sec === null || tx_sec === null ? [] : [{ net_down: rx_sec / 125_000, net_up: tx_sec / 125_000 }],
      );
      const [busiest] = rates.sort((a, b) => b.net_down + b.net_up - a.net_down - a.net_up);
      return busiest ?? (counts.some(({ rx_bytes }) => rx_bytes > 0) ? null : {});
    },
  };
}

export const createMeters = (): Meter[] => [
  { names: ['time', 'seconds', 'date', 'uptime'], read: () => clockFigures(new Date(), os.uptime()) },
  { names: ['host'], read: () => ({ host: os.hostname() }) },
  loadMeter(),
  {
    names: ['memory', 'memory_used', 'memory_total'],
    every: os.platform() === 'darwin' ? SELDOM : 1,
    read: readMemory,
  },
  { names: ['disk', 'disk_free'], every: SELDOM, read: readDisk },
  networkMeter(),
  {
    names: ['cpu_temperature'],
    every: SELDOM,
    read: async () => ({ cpu_temperature: (await (await library()).cpuTemperature()).main ?? undefined }),
  },
];
