import { inputError } from '../../errors.ts';
import { Message, msg, withWords, type Words } from '../../message.ts';
import type { ModuleSpec } from '../../spec.ts';
import type { BusWidth } from '../bus.ts';

/** @internal */
export type FirmataBus = 'i2c' | 'm68' | 'i80' | 'synchronous';

/** The board's pin for each signal, by the signal's name. @internal */
export type PinMap = Readonly<Record<string, number>>;

/** How a board is wired to a module. Signals that `pins` leaves out are on their default pins. @internal */
export interface FirmataWiring {
  readonly bus: FirmataBus;
  readonly busWidth?: BusWidth;
  readonly pins?: PinMap;
}

/** @internal */
export interface Signal {
  /** The key in a pin map. */
  readonly name: string;
  /** As the datasheets print it. */
  readonly label: string;
  /** On an Uno. */
  readonly defaultPin: number;
}

/** @internal */
export interface PinProblem {
  readonly signal: string;
  readonly message: string;
  /** `message` for translation. A copy of the object lacks it. */
  readonly words?: Message;
}

export const pinProblem = (signal: string, words: Message): PinProblem =>
  withWords({ signal, message: words.text }, words);

/** @internal */
export const DEFAULT_BUS_WIDTH: BusWidth = 4;

/** @internal */
export const FIRMATA_BUS_LABELS: Readonly<Record<FirmataBus, string>> = {
  i2c: 'I²C',
  m68: msg`parallel M68`.text,
  i80: msg`parallel i80`.text,
  synchronous: msg`synchronous serial`.text,
};

/** Pins 0 and 1 carry the board's serial port. */
const FIRST_PIN = 2;
/** Firmata numbers a pin in seven bits. */
const LAST_PIN = 127;

const signal = (name: string, defaultPin: number, label = name): Signal => ({ name, label, defaultPin });

// Pins 2-7 are one port, so one message sets a nibble, RS and the strobe. Pin 13 blinks as the board starts.
const CONTROL: Readonly<Record<FirmataBus, readonly Signal[]>> = {
  i2c: [],
  m68: [signal('RS', 2), signal('E', 3), signal('RW', 8, 'R/W')],
  i80: [signal('RS', 2), signal('WR', 3, '/WR'), signal('RD', 8, '/RD')],
  synchronous: [
    signal('STB', 2, msg`STB or /SS`.text),
    signal('SCK', 3),
    signal('SI', 4, msg`SI/SO or SIN`.text),
  ],
};
const DATA = [9, 10, 11, 12, 4, 5, 6, 7].map((pin, bit) => signal(`D${bit}`, pin));

/** @internal */
export const isParallelBus = (bus: FirmataBus): bus is 'm68' | 'i80' => bus === 'm68' || bus === 'i80';

/** The buses on which a board can reach the module. @internal */
export function firmataBuses({ links }: ModuleSpec): FirmataBus[] {
  return [
    ...(links.i2c ? (['i2c'] as const) : []),
    ...(links.parallel ? (['m68', 'i80'] as const) : []),
    ...(links.synchronous ? (['synchronous'] as const) : []),
  ];
}

/** The signals that need a pin. I²C has none, because the board fixes SDA and SCL. @internal */
export function firmataSignals({ bus, busWidth = DEFAULT_BUS_WIDTH }: FirmataWiring): Signal[] {
  return [...CONTROL[bus], ...(isParallelBus(bus) ? DATA.slice(-busWidth) : [])];
}

const withDefaults = (wiring: FirmataWiring): PinMap =>
  Object.fromEntries(
    firmataSignals(wiring).map(({ name, defaultPin }) => [name, wiring.pins?.[name] ?? defaultPin]),
  );

/** What is wrong with a pin map on any board. Whether one board has the pins is known only on connecting. @internal */
export function pinMapProblems(wiring: FirmataWiring): PinProblem[] {
  const used = Object.entries(withDefaults(wiring));
  const names = used.map(([name]) => name);
  const known = names.length > 0 ? msg`its signals are ${names.join(', ')}` : msg`the board fixes its pins`;
  const strangers = Object.keys(wiring.pins ?? {})
    .filter((name) => !names.includes(name))
    .map((name) => pinProblem(name, msg`This bus has no signal ${name}: ${known}.`));
  const misplaced = used.flatMap(([name, pin]) => {
    if (!Number.isInteger(pin) || pin < FIRST_PIN || pin > LAST_PIN) {
      const reason = pin === 0 || pin === 1 ? msg`: pin ${pin} carries the board's serial port` : '';
      return pinProblem(name, msg`${name} needs a pin from ${FIRST_PIN} to ${LAST_PIN}${reason}.`);
    }
    const first = used.find(([, other]) => other === pin)?.[0] ?? name;
    return first === name ? [] : pinProblem(name, msg`${first} and ${name} are both on pin ${pin}.`);
  });
  return [...strangers, ...misplaced];
}

/** Every signal's pin. Refuses a bus that the module lacks and a map with problems. */
export function resolvePins(spec: ModuleSpec, wiring: FirmataWiring): PinMap {
  const buses = firmataBuses(spec);
  if (!buses.includes(wiring.bus)) {
    throw inputError(
      msg`The ${spec.model} has no ${new Message(String(FIRMATA_BUS_LABELS[wiring.bus]))} interface.`,
      buses.length > 0
        ? msg`Choose one of its buses: ${buses.join(', ')}.`
        : msg`Connect it to a serial port.`,
    );
  }
  const problems = pinMapProblems(wiring).map(({ message, words }): Words => words ?? message);
  if (problems.length > 0)
    throw inputError(
      problems.reduce((all, next) => msg`${all} ${next}`),
      msg`Correct the pin map.`,
    );
  return withDefaults(wiring);
}
