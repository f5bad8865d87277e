import { msg, VfdError, type Message } from '@vfd-studio/protocol';
import { COMPUTER_SLACK_MS, type CaptureReader } from './log.ts';
import { isPcap, readPackets, viewOf, type Packet } from './pcap-file.ts';
import { addTransfer, FAILED, isSetReport, type Transfer } from './usb.ts';

/** The length of usbmon's header, by link type. */
const USBMON_HEADERS = new Map([
  [189, 48],
  [220, 64],
]);
const USBPCAP = 249;
const [INTERRUPT, CONTROL, BULK] = [1, 2, 3];
const IN = 0x80;
const SETUP_BYTES = 8;

const NOT_USB = (count: number, first: number): Message =>
  msg`Packets that are not USB were passed over: ${count}, the first being packet ${first}.`;

type Event = Omit<Transfer, 'place' | 'ms'> | 'failed' | undefined;

const kindOf = (type: number, setsReport: boolean): Transfer['kind'] =>
  type === INTERRUPT || setsReport ? 'report' : type === BULK ? 'bulk' : 'other';

function fromUsbmon({ bytes, littleEndian }: Packet, headerBytes: number): Event {
  const view = viewOf(bytes);
  const length = view.getUint32(32, littleEndian);
  const [submits, type, isIn] = [bytes[8] === 'S'.charCodeAt(0), view.getUint8(9), view.getUint8(10) >= IN];
  if (!submits && !isIn && type !== CONTROL && view.getInt32(28, littleEndian) < 0) return 'failed';
  if (submits === isIn) return undefined;
  return {
    device: `${view.getUint16(12, littleEndian)}.${view.getUint8(11)}`,
    kind: isIn ? 'in' : kindOf(type, type === CONTROL && isSetReport(bytes[40], bytes[41])),
    data: bytes.subarray(headerBytes),
    length,
  };
}

/** A control transfer's data follows its setup in one packet or, from older versions, in the next. */
function fromUsbPcap({ bytes }: Packet, settingReport: Set<string>): Event {
  const view = viewOf(bytes);
  const device = `${view.getUint16(17, true)}.${view.getUint16(19, true)}`;
  const [returns, type, isIn] = [view.getUint8(16) & 1, view.getUint8(22), view.getUint8(21) >= IN];
  if (returns && !isIn && type !== CONTROL && view.getInt32(10, true) < 0) return 'failed';
  const data = bytes.subarray(view.getUint16(0, true));
  const setup = type === CONTROL && bytes[27] === 0 ? SETUP_BYTES : 0;
  if (setup) settingReport[isSetReport(data[0], data[1]) ? 'add' : 'delete'](device);
  if (returns && !isIn && type !== CONTROL) return undefined;
  return {
    device,
    kind: isIn ? 'in' : kindOf(type, type === CONTROL && settingReport.has(device)),
    data: data.subarray(setup),
    length: Math.max(0, view.getUint32(23, true) - setup),
  };
}

/** USB traffic as Wireshark and tcpdump save it, from Linux's usbmon or Windows' USBPcap. */
export const pcap: CaptureReader = {
  label: msg`pcap or pcapng`,
  recognises: ({ bytes }) => isPcap(bytes),
  read({ bytes }, log) {
    const settingReport = new Set<string>();
    let [place, others] = [0, 0];
    const left = readPackets(bytes, (packet) => {
      place++;
      const headerBytes = USBMON_HEADERS.get(packet.linkType);
      if (!headerBytes && packet.linkType !== USBPCAP) {
        others++;
        return log.tally(NOT_USB, place);
      }
      const event = headerBytes ? fromUsbmon(packet, headerBytes) : fromUsbPcap(packet, settingReport);
      if (event === 'failed') log.tally(FAILED, place);
      else if (event) addTransfer(log, { ...event, place, ms: packet.ms });
    });
    if (others > 0 && others === place)
      throw new VfdError(
        'input',
        msg`The capture holds no USB packets.`,
        msg`Capture on a usbmon or USBPcap interface.`,
      );
    if (left > 0)
      log.note(msg`The file is cut off: its last ${left} bytes are no whole packet, and were left out.`);
    log.slackMs = COMPUTER_SLACK_MS;
  },
};
