import { createCommandSet, type CommandSet } from '../../commands/command-set.ts';
import { bridgeWires } from '../../links/bridges.ts';
import { busWire, cycleSyntax, type ForWidth } from '../../links/bus.ts';
import type { CommandInfo, DisplayModule } from '../../module.ts';
import { declarations, type Vfm204Command } from './commands.ts';
import { spec } from './spec.ts';

export const commandSet: CommandSet<Vfm204Command> = createCommandSet(declarations, { model: spec.model });

export const commandInfos: readonly CommandInfo[] = commandSet.infos.map((info) => ({
  ...info,
  syntax: cycleSyntax(info.syntax),
}));

/** A function set that named the other width would put the module out of step with its link. */
const forWidth: ForWidth<Vfm204Command> = (command, busWidth) =>
  command.name === 'setFunction' ? { ...command, busWidth } : command;

export const wires: DisplayModule<Vfm204Command>['wires'] = [
  ...bridgeWires(commandSet, forWidth),
  busWire(commandSet, 8, forWidth),
  busWire(commandSet, 4, forWidth),
];
