import { listOf, Message, msg, type Parity, type Words } from '@vfd-studio/protocol';
import type { Target } from './devices.ts';

export const MAX_PROFILE_NAME = 60;

/** A saved way to a module. No two names differ only in case. */
export interface Profile {
  readonly name: string;
  readonly moduleId: string;
  readonly target: Target;
}

export interface SavedLinks {
  /** By name. */
  readonly profiles: readonly Profile[];
  /** By module id. */
  readonly lastUsed: Readonly<Record<string, Target>>;
}

export interface LineSetting {
  readonly baud: number;
  readonly parity: Parity;
}

export interface ProbeProgress extends LineSetting {
  /** The settings tried before this one. */
  readonly tried: number;
  readonly total: number;
}

export interface ProbeResult extends LineSetting {
  readonly firmwareId: string;
}

export interface SetupCalls {
  listSavedLinks(): Promise<SavedLinks>;
  /** Replaces a profile of the same name. */
  saveProfile(profile: Profile): Promise<void>;
  deleteProfile(name: string): Promise<void>;
  rememberLink(moduleId: string, target: Target): Promise<void>;
  /** Asks for the module's ID at each baud rate and parity, on this port alone. The port must be free. */
  probePort(moduleId: string, path: string): Promise<ProbeResult>;
  /** Stops `probePort` after the request under way, which then fails as `cancelled`. */
  cancelProbe(): Promise<void>;
}

export interface SetupEvents {
  probeProgress: ProbeProgress;
}

/** Two names with one key name the same profile. */
export const profileKey = (name: string): string => name.trim().normalize().toLowerCase();

/** Each stands before the word "parity". */
export const PARITY_WORDS: Readonly<Record<Parity, Message>> = {
  none: msg`no`,
  even: msg`even`,
  odd: msg`odd`,
};

export const describeLine = ({ baud, parity }: LineSetting): Message =>
  msg`${baud} baud, ${PARITY_WORDS[parity]} parity`;

export function describeTarget(target: Target): Words {
  switch (target.kind) {
    case 'virtual':
      return msg`Virtual display`;
    case 'usb':
      return 'USB';
    case 'i2c':
      return `/dev/i2c-${target.bus}`;
    case 'firmata':
      return `${target.path}, Arduino (${target.bus})`;
    case 'serial': {
      const { path, bridge, baud, parity = 'none' } = target;
      return listOf([path, ...(bridge ? [bridge] : []), ...(baud ? [describeLine({ baud, parity })] : [])]);
    }
  }
}

/** What a unit's row and the log call the place that a target leads to. */
export function portOf(target: Target): string {
  if (target.kind === 'i2c') return `/dev/i2c-${target.bus}`;
  return target.kind === 'virtual' ? 'virtual' : (target.path ?? 'USB');
}
