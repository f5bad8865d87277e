import { hexNumber } from '../../../bytes.ts';
import { msg, type Message } from '../../../message.ts';
import { CAPACITY, isDdRamAddress, stepDdRamAddress } from '../addresses.ts';
import { BLANK } from '../charset.ts';
import type { Vfm204Command } from '../commands.ts';
import type { State } from './state.ts';

export interface Host {
  warn(message: Message): void;
  reply(byte: number): void;
}

function stepAddress(state: State, step: 1 | -1): void {
  const { address, inCgRam, lines } = state;
  state.address = inCgRam ? (address + step) & 0x3f : stepDdRamAddress(address, step, lines);
}

function shiftLeft(state: State, by: number): void {
  state.shifted = (state.shifted + by + CAPACITY) % CAPACITY;
}

function goHome(state: State): void {
  state.address = 0;
  state.inCgRam = false;
  state.shifted = 0;
}

function reachesDdRam({ address, lines }: State, host: Host): boolean {
  if (isDdRamAddress(address, lines)) return true;
  const valid = lines === 1 ? msg`00H to 4FH` : msg`00H to 27H and 40H to 67H`;
  host.warn(msg`DD RAM has no address ${hexNumber(address)}. In ${lines}-line mode it has ${valid}.`);
  return false;
}

function write(state: State, data: number, host: Host): void {
  // 7.4: CG RAM has five bits.
  if (state.inCgRam) state.cgRam[state.address] = data & 0x1f;
  else {
    if (reachesDdRam(state, host)) state.ddRam[state.address] = data;
    if (state.shiftsOnWrite) shiftLeft(state, state.step);
  }
  stepAddress(state, state.step);
}

function read(state: State, host: Host): void {
  const memory = state.inCgRam ? state.cgRam : reachesDdRam(state, host) ? state.ddRam : undefined;
  host.reply(memory?.[state.address] ?? BLANK);
  stepAddress(state, state.step);
}

/** 7.5. */
export function execute(state: State, command: Vfm204Command, host: Host): void {
  switch (command.name) {
    case 'clearDisplay':
      state.ddRam.fill(BLANK);
      state.step = 1;
      return goHome(state);
    case 'cursorHome':
      return goHome(state);
    case 'setEntryMode':
      state.step = command.direction === 'increment' ? 1 : -1;
      state.shiftsOnWrite = command.shift;
      return;
    case 'controlDisplay':
      state.display = command.display;
      state.cursor = command.cursor;
      state.blink = command.blink;
      return;
    case 'shift': {
      const step = command.direction === 'right' ? 1 : -1;
      if (command.target === 'display') shiftLeft(state, -step);
      state.inCgRam = false;
      // Unlike an HD44780, it moves the address counter with the display too.
      return stepAddress(state, step);
    }
    case 'setFunction':
      state.lines = command.lines;
      state.percent = command.percent;
      return;
    case 'setCgRamAddress':
    case 'setDdRamAddress':
      state.address = command.address;
      state.inCgRam = command.name === 'setCgRamAddress';
      return;
    case 'readAddress':
      // The busy flag in DB7 is always 0.
      return host.reply(state.address);
    case 'writeData':
      return write(state, command.data, host);
    case 'readData':
      return read(state, host);
  }
}
