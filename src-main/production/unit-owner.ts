import { randomBytes } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { errorCode } from '../system/disk-errors.ts';
import type { StartRecord } from './log-records.ts';

type Owner = NonNullable<StartRecord['owner']>;
type Try = { readonly id: string; readonly attempt: number };

/** How long a start counts as under way where its process cannot be identified. It outlasts the slowest upload. */
const LEASE_MS = 30 * 60_000;

/** How many claims this process has on each attempt. */
const held = new Map<string, number>();
const nameOf = ({ id, attempt }: Try): string => `${id}/${attempt}`;

function hold(unit: Try, change: number): void {
  const count = (held.get(nameOf(unit)) ?? 0) + change;
  if (count > 0) held.set(nameOf(unit), count);
  else held.delete(nameOf(unit));
}

function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** Containers may share a host name, but each numbers its own processes. */
const thisHost = (): string => `${hostname()} ${orEmpty(() => readlinkSync('/proc/self/ns/pid'))}`.trim();

/** The boot and the tick at which a process began, which a later one with its pid cannot share. Only Linux tells. */
const birthOf = (pid: number): string =>
  orEmpty(() => {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    const [state, ...rest] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = orEmpty(() => readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').slice(0, 8));
    return state === 'Z' ? 'ended' : `${boot}/${rest[18]}`;
  });

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Marks these attempts as this process's, until each is released. */
export function newOwner(units: readonly Try[]): Owner {
  for (const unit of units) hold(unit, 1);
  return {
    claim: randomBytes(5).toString('hex'),
    host: thisHost(),
    pid: process.pid,
    born: birthOf(process.pid),
  };
}

export const release = (unit: Try): void => hold(unit, -1);

/** Whether the program that wrote a start, which has no end, may still be at it. */
export function isUnderWay({ owner, time, unit, attempt }: StartRecord): boolean {
  if (!owner) return false;
  const recent = Date.now() - Date.parse(time) < LEASE_MS;
  if (owner.host !== thisHost()) return recent;
  if (owner.pid === process.pid) return held.has(nameOf({ id: unit, attempt }));
  const born = birthOf(owner.pid);
  return born && owner.born ? born === owner.born : recent && exists(owner.pid);
}
