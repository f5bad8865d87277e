import { inputError } from '../errors.ts';
import { msg } from '../message.ts';
import type { Picture } from '../picture.ts';
import type { ModuleSpec } from '../spec.ts';

export function checkFrameSize({ width, height }: Picture, spec: ModuleSpec): void {
  if (width === spec.width && height === spec.height) return;
  const message = msg`The picture is ${width}x${height} dots, but the ${spec.model} has ${spec.width}x${spec.height}.`;
  throw inputError(message, msg`Fit the picture to the display first.`);
}
