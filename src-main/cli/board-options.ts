import type { FirmataBus, PinMap } from '@vfd-studio/protocol';
import { InvalidArgumentError } from 'commander';
import { FIRMATA_BRIDGES, MAX_FLASH_WAIT_MS } from '../../src-api/links.ts';
import { wholeNumber } from './options.ts';

export const firmataBusOf = (bridge: string | undefined): FirmataBus | undefined =>
  (Object.keys(FIRMATA_BRIDGES) as FirmataBus[]).find((bus) => FIRMATA_BRIDGES[bus] === bridge);

/** Such as `RS=12,E=11`, added to those of an earlier `--pins`. */
export function pinList(text: string, earlier: PinMap = {}): PinMap {
  const pins = { ...earlier };
  for (const entry of text.split(',')) {
    const [, name, pin] = /^\s*([A-Z][A-Z\d]*)\s*=\s*(\d{1,3})\s*$/.exec(entry.toUpperCase()) ?? [];
    if (name === undefined)
      throw new InvalidArgumentError('Give signals and pin numbers, such as RS=12,E=11.');
    if (name in pins) throw new InvalidArgumentError(`Give ${name} only one pin.`);
    pins[name] = Number(pin);
  }
  return pins;
}

export function i2cBus(text: string): number {
  const number = /^(?:(?:\/dev\/)?i2c-)?(\d{1,4})$/.exec(text)?.[1];
  if (number !== undefined) return Number(number);
  throw new InvalidArgumentError('Give a bus such as 1 or /dev/i2c-1.');
}

export function flashWait(text: string): number {
  const ms = wholeNumber(text);
  if (ms <= MAX_FLASH_WAIT_MS) return ms;
  throw new InvalidArgumentError(`Give at most ${MAX_FLASH_WAIT_MS} milliseconds.`);
}
