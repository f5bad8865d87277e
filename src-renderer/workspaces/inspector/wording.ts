import { Message, msg, toHex, type DisplayModule, type Words } from '@vfd-studio/protocol';

const WIRE_LABELS: Record<string, Message> = {
  serial: msg`Serial`,
  hid: msg`USB reports`,
  bus: msg`8-bit bus`,
  bus4: msg`4-bit bus`,
};

export const wireOptions = ({ wires }: DisplayModule): { value: string; label: Words }[] =>
  wires.map(({ id }) => ({ value: id, label: WIRE_LABELS[id] ?? id }));

/** Some datasheets give their sections names, and no numbers. */
export const isNumbered = (section: string): boolean => /^\d/.test(section);

export const formatMs = (ms: number): string =>
  ms.toLocaleString('en-GB', { minimumFractionDigits: 1, maximumFractionDigits: 1 });

export const formatAddress = (address: number): string => address.toString(16).toUpperCase().padStart(4, '0');

export const firstBytes = (bytes: Uint8Array, most: number): string =>
  toHex(bytes.subarray(0, most)) + (bytes.length > most ? ' …' : '');
