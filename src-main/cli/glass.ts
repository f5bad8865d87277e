import { renderGlow } from '@vfd-studio/design/draw';
import type { Decoded, Emulator, ModuleSpec } from '@vfd-studio/protocol';
import { writePictureFile } from '../files/picture-output.ts';

/** Saves what an emulated module shows at this moment. */
export function saveGlass(path: string, emulator: Emulator, spec: ModuleSpec, glow?: boolean): Promise<void> {
  const picture = emulator.picture();
  return writePictureFile(
    path,
    glow ? renderGlow(picture, spec, { brightness: emulator.brightness }) : picture,
  );
}

export const skipComplaint = ({ offset, skip }: Decoded): string[] =>
  skip ? [`At byte ${offset}: ${skip.message}`] : [];

/** What the module skipped among `decoded`, and what it has objected to since it was last asked. */
export function takeComplaints(decoded: readonly Decoded[], emulator: Emulator): string[] {
  return [...decoded.flatMap(skipComplaint), ...emulator.takeWarnings().map(({ message }) => message)];
}
