import { toHex } from '../bytes.ts';
import { inputError } from '../errors.ts';
import { msg } from '../message.ts';
import type { Command, CommandInfo } from '../module.ts';
import { findProblem, type CommandOf, type Declaration, type Declarations } from './declaration.ts';
import { buildOpcodeTree } from './opcode-tree.ts';
import { TokenDecoder } from './token-decoder.ts';

/** All that derives from one module's declarations. */
export interface CommandSet<C extends Command> {
  readonly infos: readonly CommandInfo[];
  /** Throws a `VfdError` for an unknown command or a field out of range. */
  readonly encode: (command: C) => number[];
  readonly createDecoder: () => TokenDecoder<C>;
  readonly describe: (command: C) => string;
  readonly busyMs: (command: C) => number;
}

function syntaxOf({ opcode, fields }: Declaration): string {
  const words = opcode.map((token) => toHex([token]));
  for (const [name, field] of Object.entries(fields)) {
    if (field.inOpcode) words[field.inOpcode.index] += `+${name}`;
    else words.push(field.syntax?.(name) ?? name);
  }
  return words.join(' ');
}

function infoOf([name, declaration]: [string, Declaration]): CommandInfo {
  const { title, section } = declaration;
  const fields = Object.entries(declaration.fields).map(([name, { info }]) => ({ name, ...info }));
  return { name, title, section, syntax: syntaxOf(declaration), fields };
}

const inWords = (name: string): string => name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

export function createCommandSet<D extends Declarations>(
  declarations: D,
  { model, escape }: { model: string; escape?: number },
): CommandSet<CommandOf<D> & Command> {
  const byName = new Map<string, Declaration>(Object.entries(declarations));
  const opcodes = buildOpcodeTree(declarations);

  function declarationOf({ name }: Command): Declaration {
    const declaration = byName.get(name);
    if (declaration) return declaration;
    const names = [...byName.keys()].join(', ');
    throw inputError(msg`The ${model} has no command "${name}".`, msg`Use one of: ${names}.`);
  }

  return {
    infos: [...byName].map(infoOf),
    createDecoder: () => new TokenDecoder(opcodes, escape),
    busyMs: (command) => declarationOf(command).busyMs?.(command) ?? 0,

    encode(command: Command) {
      const declaration = declarationOf(command);
      const problem = findProblem(declaration, command);
      if (problem) {
        const remedy = msg`Correct the value; section ${declaration.section} of the ${model} datasheet gives the limits.`;
        throw inputError(problem, remedy);
      }
      const tokens = [...declaration.opcode];
      for (const name in declaration.fields)
        declaration.fields[name]?.write(command[name] ?? 0, tokens, command);
      return tokens;
    },

    describe(command: Command) {
      const { title, fields } = declarationOf(command);
      const parts = Object.entries(fields).map(([name, field]) => {
        const value = command[name];
        const valid = value !== undefined && !field.expects(value, command);
        if (valid && name === 'on') return value ? 'on' : 'off';
        return `${inWords(name)} ${valid ? field.show(value) : '?'}`;
      });
      return parts.length > 0 ? `${title}: ${parts.join(', ')}` : title;
    },
  };
}
