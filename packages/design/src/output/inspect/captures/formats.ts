import { guessStreamFormat, msg, readHexText } from '@vfd-studio/protocol';
import { decimal } from './decimal.ts';
import type { CaptureReader } from './log.ts';
import { pcap } from './pcap.ts';
import { putty } from './putty.ts';
import { python } from './python.ts';
import { saleae } from './saleae.ts';
import { sigrok } from './sigrok.ts';
import { socat } from './socat.ts';
import { timedHex } from './timed-hex.ts';
import { usbmon } from './usbmon.ts';

const hex: CaptureReader = {
  label: msg`Hex`,
  recognises: ({ text }) => guessStreamFormat(text).format === 'hex',
  read: ({ text }, log) => log.channel().add(readHexText(text)),
};

const binary: CaptureReader = {
  label: msg`Bytes`,
  recognises: () => true,
  read: ({ bytes }, log) => log.channel().add(bytes),
};

/** The first that recognises a file reads it. */
export const CAPTURE_READERS = {
  pcap,
  putty,
  saleae,
  sigrok,
  socat,
  usbmon,
  python,
  'timed-hex': timedHex,
  decimal,
  hex,
  binary,
};

export type CaptureFormat = keyof typeof CAPTURE_READERS;

export const CAPTURE_FORMATS = Object.keys(CAPTURE_READERS) as CaptureFormat[];
