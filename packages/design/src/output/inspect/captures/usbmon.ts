import { msg } from '@vfd-studio/protocol';
import { COMPUTER_SLACK_MS, filledLines, hexBytes, lineError, type CaptureReader } from './log.ts';
import { addTransfer, FAILED, isSetReport } from './usb.ts';

/** The tag, microseconds, event, type and direction, then the bus (which the older form lacks), device and endpoint. */
const EVENT = /^\s*[\da-f]+\s+(\d{1,15})\s+([SCE])\s+([CZIB])([io]):(?:(\d+):)?(\d+):\d+\s+(.*)$/;
/** The kernel counts seconds modulo 4096. */
const WRAP_MS = 4_096_000;

/** Linux's usbmon text, which keeps the first 32 bytes of each transfer. */
export const usbmon: CaptureReader = {
  label: msg`usbmon text`,
  recognises: ({ head }) => head.some((line) => EVENT.test(line)),
  read({ text }, log) {
    let [lastMs, wrappedMs] = [0, 0];
    for (const [content, place] of filledLines(text)) {
      const [, micros, event, type, way, bus = 0, address, rest = ''] = EVENT.exec(content) ?? [];
      const [before = '', digits = ''] = rest.split('=');
      const words = before.trim().split(/\s+/);
      const length = Number(words.findLast((word) => /^\d+$/.test(word)));
      if (!event || Number.isNaN(length) || /[^\da-f\s]/i.test(digits))
        throw lineError(place, content, msg`Keep usbmon's lines whole, and remove any others.`);
      if (Number(micros) / 1000 < lastMs - WRAP_MS / 2) wrappedMs += WRAP_MS;
      lastMs = Number(micros) / 1000;
      if (way === 'o' && event !== 'S' && type !== 'C' && words[0]?.startsWith('-')) log.tally(FAILED, place);
      if (event !== (way === 'o' ? 'S' : 'C')) continue;
      const isReport =
        type === 'I' || (words[0] === 's' && isSetReport(...hexBytes(`${words[1]}${words[2]}`)));
      addTransfer(log, {
        place,
        ms: wrappedMs + lastMs,
        device: `${Number(bus)}.${Number(address)}`,
        kind: way === 'i' ? 'in' : isReport ? 'report' : type === 'B' ? 'bulk' : 'other',
        data: Uint8Array.from(hexBytes(digits)),
        length,
      });
    }
    log.slackMs = COMPUTER_SLACK_MS;
  },
};
