import { inputError, PARITY_WORDS } from '@vfd-studio/api';
import {
  listOf,
  Message,
  msg,
  type VfdError,
  type DisplayModule,
  type Parity,
  type Words,
} from '@vfd-studio/protocol';
import { BRIDGE_SERIAL, bridgesOf } from '../../src-api/links.ts';

export interface SerialSettings {
  readonly baud: number;
  readonly parity: Parity;
  readonly rtsCts: boolean;
  /** The adapter between the port and the module. Its name is also its wire's. */
  readonly bridge?: string;
}

export interface SerialChoice {
  readonly baud?: number;
  readonly parity?: Parity;
  readonly bridge?: string;
}

/** A module with no serial port of its own is behind its first bridge, unless another is named. */
export function chooseBridge(module: DisplayModule, wanted: string | undefined): string | undefined {
  const { model, links } = module.spec;
  const known = bridgesOf(module.spec);
  if (wanted === undefined) return links.serial ? undefined : known[0];
  if (known.includes(wanted)) return wanted;
  throw inputError(
    msg`The ${model} cannot be reached through the serial bridge "${wanted}".`,
    known.length > 0
      ? msg`Use one of: ${known.join(', ')}.`
      : msg`Leave the bridge out: it has a serial port.`,
  );
}

/** Fills in the factory settings, and refuses what the module or its bridge cannot be set to. */
export function serialSettings(module: DisplayModule, choice: SerialChoice): SerialSettings {
  const { spec } = module;
  const bridge = chooseBridge(module, choice.bridge);
  const serial = bridge === undefined ? spec.links.serial : BRIDGE_SERIAL;
  if (!serial) throw inputError(msg`The ${spec.model} has no serial port.`, msg`Choose another link.`);
  const { baud = serial.defaultBaud, parity = 'none' } = choice;
  const refusal = (what: Words, allowed: readonly Words[]): VfdError =>
    inputError(
      msg`The ${bridge === undefined ? spec.model : msg`${bridge} bridge`} cannot be set to ${what}.`,
      bridge === undefined
        ? msg`Choose what its jumpers are set to: ${listOf(allowed)}.`
        : msg`Choose what it is set to: ${listOf(allowed)}.`,
    );
  if (!serial.bauds.includes(baud)) throw refusal(msg`${baud} baud`, serial.bauds.map(String));
  const name = (each: Parity): Message => (each === 'none' ? msg`none` : PARITY_WORDS[each]);
  if (!serial.parities.includes(parity))
    throw refusal(msg`${name(parity)} parity`, serial.parities.map(name));
  return { baud, parity, rtsCts: serial.rtsCts, ...(bridge && { bridge }) };
}

/** A start bit, eight data bits, any parity bit and a stop bit. */
export const serialByteMs = ({ baud, parity }: SerialSettings): number =>
  ((parity === 'none' ? 10 : 11) * 1000) / baud;
