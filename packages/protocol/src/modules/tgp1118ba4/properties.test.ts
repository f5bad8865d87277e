import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyCommand } from '../../../../../test-support/module-arbitraries.ts';
import { describeModuleProperties } from '../../../../../test-support/module-properties.ts';
import { encodeSteps } from '../../steps.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { tgp1118ba4 } from './index.ts';

const anyShift = fc.record({
  name: fc.constant('writeWithShift'),
  direction: fc.constantFrom('left', 'right'),
  rows: fc.nat(0xff),
  data: fc.uint8Array({ minLength: 32, maxLength: 32 }),
});

/** 5.8. A shift's length follows from the mode that earlier commands set. */
const anyCommands = fc
  .array(
    fc.oneof(
      { weight: 8, arbitrary: anyCommand(tgp1118ba4, ['writeWithShift']) },
      { weight: 1, arbitrary: anyShift },
    ),
    { maxLength: 30, size: 'max' },
  )
  .map((commands) => {
    let pages = 1;
    return commands.map((command) => {
      if (command.name === 'reset' || command.name === 'setControl') pages = command.grayscale ? 4 : 1;
      if (command.name !== 'writeWithShift') return command;
      return {
        ...command,
        data: command.data.slice(0, command.rows.toString(2).replaceAll('0', '').length * pages),
      };
    });
  });

describeModuleProperties(tgp1118ba4, { commands: () => anyCommands });

it('recovers a module wherever its host stopped', () => {
  const { wires, recovery } = tgp1118ba4;
  const recovers = (sent) => {
    const virtual = new VirtualModule(tgp1118ba4);
    virtual.write(sent);
    expect(virtual.write(recovery.filler).filter(({ skip }) => skip)).toEqual([]);
    expect(virtual.write(encodeSteps(wires[0], recovery.steps))).toMatchObject([
      { command: { name: 'reset' } },
    ]);
  };
  for (let opcode = 0; opcode < 0x10; opcode++) recovers(Uint8Array.of(opcode));
  fc.assert(
    fc.property(anyCommands, fc.nat(), (commands, cut) => {
      const bytes = encodeSteps(
        wires[0],
        commands.map((command) => ({ command })),
      );
      recovers(bytes.subarray(0, cut % (bytes.length + 1)));
    }),
    { numRuns: 40 },
  );
});
