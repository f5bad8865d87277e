import { inputError } from './errors.ts';
import { msg } from './message.ts';

export type Parity = 'none' | 'even' | 'odd';

/** `optional` is the user's choice, `unstated` is not in the datasheet, and `1-2` joins two pads of three. */
export type JumperState = 'open' | 'short' | '1-2' | '2-3' | 'optional' | 'unstated';

export interface Jumper {
  readonly name: string;
  readonly purpose: string;
  readonly state: JumperState;
}

export interface JumperRule extends Omit<Jumper, 'state'> {
  readonly state:
    | JumperState
    | { readonly byBaud: Readonly<Record<number, JumperState>> }
    | { readonly byParity: Readonly<Record<Parity, JumperState>> };
}

/** Directions are the module's. */
export type PinRole = 'power' | 'ground' | 'input' | 'output' | 'both' | 'link' | 'unused';

export interface Pin {
  readonly signal: string;
  readonly role: PinRole;
}

export interface Connector {
  readonly name: string;
  readonly part?: string;
  /** From pin 1. Absent where the datasheet's table cannot be read. */
  readonly pins?: readonly Pin[];
}

/** How to set and wire a module for one of its interfaces. */
export interface Hookup {
  readonly id: 'serial' | 'usb' | 'i2c' | 'm68' | 'i80' | 'synchronous';
  readonly label: string;
  readonly jumpers: readonly JumperRule[];
  readonly connectors: readonly Connector[];
  readonly notes: readonly string[];
  /** Where the datasheet says so. */
  readonly source: string;
}

export const pins = (role: PinRole, ...signals: string[]): Pin[] =>
  signals.map((signal) => ({ signal, role }));

/** @internal */
export function jumpersFor(hookup: Hookup, baud: number, parity: Parity): Jumper[] {
  return hookup.jumpers.map(({ state: rule, ...jumper }) => {
    if (typeof rule === 'string') return { ...jumper, state: rule };
    const state = 'byBaud' in rule ? rule.byBaud[baud] : rule.byParity[parity];
    if (state) return { ...jumper, state };
    throw inputError(msg`No setting of ${jumper.name} gives ${baud} baud.`, msg`Choose another baud rate.`);
  });
}

export function baudJumper(name: string, byBaud: Readonly<Record<number, JumperState>>): JumperRule {
  return { name, purpose: msg`Baud rate`.text, state: { byBaud } };
}
