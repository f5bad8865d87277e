import { writeSteps } from '../../compile/bursts.ts';
import { CProgram } from '../../compile/c-program.ts';
import { writeOwners } from '../../compile/owners.ts';

export function writeFirmware(program: CProgram): void {
  program.displayMembers.add("uint8_t luminance, control, column, row; /* the module's registers */");
  writeSteps(program, 'reset_module', [{ command: { name: 'reset' } }]);
  writeOwners(program);
}
