import { DEFAULT_FLASH_WAIT_MS, type Target } from '@vfd-studio/api';
import {
  DEFAULT_BUS_WIDTH,
  FIRMATA_BUS_LABELS,
  firmataBuses,
  firmataSignals,
  isParallelBus,
  Message,
  msg,
  pinMapProblems,
  type FirmataBus,
  type FirmataWiring,
  type ModuleSpec,
  type Parity,
  type SerialSpec,
} from '@vfd-studio/protocol';
import { BRIDGE_SERIAL, bridgesOf } from '../../src-api/links.ts';

/** A way from a serial port to the module: a cable, a serial bridge or an Arduino. */
export type PortLink = { readonly value: string; readonly label: Message } & (
  | { readonly serial: SerialSpec; readonly bridge?: string; readonly bus?: undefined }
  | { readonly serial?: undefined; readonly bus: FirmataBus }
);

export interface WiringForm {
  busWidth: 4 | 8;
  /** Also holds the pins of data lines that a narrower bus leaves out. */
  pins: Record<string, number>;
}

export interface LinkForm {
  readonly links: readonly PortLink[];
  link: string;
  baud: number;
  parity: Parity;
  wirings: Record<FirmataBus, WiringForm>;
  flashWaitSeconds: number;
}

export const PARITY_LABELS: Record<Parity, Message> = { none: msg`None`, even: msg`Even`, odd: msg`Odd` };

const DIRECT = 'direct';

export function listPortLinks(spec: ModuleSpec): PortLink[] {
  const { serial } = spec.links;
  return [
    ...(serial ? [{ value: DIRECT, label: msg`Serial cable`, serial }] : []),
    ...bridgesOf(spec).map((bridge) => ({
      value: bridge,
      label: msg`Serial bridge: ${bridge}`,
      serial: BRIDGE_SERIAL,
      bridge,
    })),
    ...firmataBuses(spec).map((bus) => ({
      value: bus,
      label: msg`Arduino: ${new Message(FIRMATA_BUS_LABELS[bus])}`,
      bus,
    })),
  ];
}

export const linkOf = (form: LinkForm): PortLink | undefined =>
  form.links.find(({ value }) => value === form.link);

/** Keeps the speed and parity between links that take the same ones, as the bridges do. */
export function chooseLink(form: LinkForm, value: string): void {
  const before = linkOf(form)?.serial;
  form.link = value;
  const serial = linkOf(form)?.serial;
  if (serial && serial !== before) Object.assign(form, { baud: serial.defaultBaud, parity: 'none' });
}

/** `remembered` is newest first. */
export function linkFormFor(
  target: Target,
  spec: ModuleSpec,
  remembered: readonly FirmataWiring[],
): LinkForm {
  const links = listPortLinks(spec);
  const known = target.kind === 'firmata' ? [target, ...remembered] : remembered;
  const wiring = (bus: FirmataBus): WiringForm => {
    const last = known.find((other) => other.bus === bus);
    return { busWidth: last?.busWidth ?? DEFAULT_BUS_WIDTH, pins: { ...last?.pins } };
  };
  const serial = target.kind === 'serial' ? target : undefined;
  const wanted = target.kind === 'firmata' ? target.bus : serial?.bridge;
  const link = links.find(({ value }) => value === wanted) ?? links[0];
  const flashWaitMs = 'flashWaitMs' in target ? target.flashWaitMs : undefined;
  return {
    links,
    link: link?.value ?? DIRECT,
    baud: serial?.baud ?? link?.serial?.defaultBaud ?? 0,
    parity: serial?.parity ?? 'none',
    wirings: {
      i2c: wiring('i2c'),
      m68: wiring('m68'),
      i80: wiring('i80'),
      synchronous: wiring('synchronous'),
    },
    flashWaitSeconds: (flashWaitMs ?? DEFAULT_FLASH_WAIT_MS) / 1000,
  };
}

/** The pins of just the signals in use. */
export function wiringOf(bus: FirmataBus, { busWidth, pins }: WiringForm): FirmataWiring {
  const sized = isParallelBus(bus) ? { bus, busWidth } : { bus };
  const used = firmataSignals(sized).map(({ name, defaultPin }) => [name, pins[name] ?? defaultPin] as const);
  return { ...sized, pins: Object.fromEntries(used) };
}

export const flashWaitOf = (form: LinkForm): number => Math.round(form.flashWaitSeconds * 1000);

/** Nothing while the pin map has a problem. */
export function portTargetOf(path: string, form: LinkForm): Target | undefined {
  const link = linkOf(form);
  if (!link) return undefined;
  if (link.serial) return { kind: 'serial', path, baud: form.baud, parity: form.parity, bridge: link.bridge };
  if (link.bus === 'i2c') return { kind: 'firmata', path, bus: link.bus, flashWaitMs: flashWaitOf(form) };
  const wiring = wiringOf(link.bus, form.wirings[link.bus]);
  return pinMapProblems(wiring).length > 0 ? undefined : { kind: 'firmata', path, ...wiring };
}
