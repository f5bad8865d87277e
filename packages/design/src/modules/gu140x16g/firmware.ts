import { createPicture, getWire, gu140x16g } from '@vfd-studio/protocol';
import { writeSteps } from '../../compile/bursts.ts';
import { CProgram } from '../../compile/c-program.ts';
import { writeFraming } from '../../compile/framing.ts';
import { writeOwners } from '../../compile/owners.ts';
import { hexByte } from '../../compile/source-text.ts';

const { spec } = gu140x16g;

export function writeFirmware(program: CProgram): void {
  const wire = getWire(gu140x16g, program.wireId);
  const selection = wire.encode({ name: 'selectInterface', width: 8, ignored: 0 }).at(-1) ?? 0;
  writeFraming(program);
  program.define('SELECT_INTERFACE', `0x${hexByte(selection)}`, 'with the width of this link');
  writeSteps(program, 'blank_screen', gu140x16g.createPlanner().next(createPicture(spec.width, spec.height)));
  writeOwners(program);
}
