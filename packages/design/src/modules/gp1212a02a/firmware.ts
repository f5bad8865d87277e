import { gp1212a02aBlankScreen } from '@vfd-studio/protocol';
import { writeSteps } from '../../compile/bursts.ts';
import { CProgram } from '../../compile/c-program.ts';
import { writeOwners } from '../../compile/owners.ts';

export function writeFirmware(program: CProgram): void {
  writeSteps(program, 'blank_screen', gp1212a02aBlankScreen());
  writeOwners(program);
}
