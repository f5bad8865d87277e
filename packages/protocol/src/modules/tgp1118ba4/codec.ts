import { createCommandSet, type CommandSet } from '../../commands/command-set.ts';
import type { Recovery, Wire } from '../../module.ts';
import { declarations, type Tgp1118ba4Command } from './commands.ts';
import { PAGE_BYTES, spec } from './spec.ts';

export const commandSet: CommandSet<Tgp1118ba4Command> = createCommandSet(declarations, {
  model: spec.model,
});

export const serialWire: Wire<Tgp1118ba4Command> = {
  id: 'serial',
  encode: (command) => new Uint8Array(commandSet.encode(command)),
  createDecoder: commandSet.createDecoder,
};

/** A reserved code (5.12) with bit 1 clear, since a module that waits for a shift's direction takes it as that. */
const FILLER = 0x0c;

/** The longest wait is that of a page write for its data (5.7). */
export const recovery: Recovery<Tgp1118ba4Command> = {
  filler: new Uint8Array(PAGE_BYTES).fill(FILLER),
  steps: [{ command: { name: 'reset' } }],
};
