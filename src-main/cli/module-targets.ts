import type { Target } from '@vfd-studio/api';
import { firmataBuses, VfdError, type ModuleSpec } from '@vfd-studio/protocol';
import { bridgesOf, FIRMATA_BRIDGES } from '../../src-api/links.ts';
import type { FileTarget } from './target.ts';

const allBridges = (spec: ModuleSpec): string[] => [
  ...bridgesOf(spec),
  ...firmataBuses(spec).map((bus) => FIRMATA_BRIDGES[bus]),
];

/** What the target needs and the module has not, in words. */
function lacking(spec: ModuleSpec, target: Target | FileTarget): string | undefined {
  if (target.kind === 'virtual') return undefined;
  if (target.kind === 'i2c') return spec.links.i2c ? undefined : 'I²C';
  if (target.kind === 'usb' || (target.kind === 'file' && target.link === 'hid')) {
    return spec.links.usb ? undefined : 'USB';
  }
  const bridge = target.kind === 'firmata' ? FIRMATA_BRIDGES[target.bus] : target.bridge;
  return bridge === undefined || allBridges(spec).includes(bridge) ? undefined : `the bridge ${bridge}`;
}

/** Refuses a target that the module lacks, and lists those that it has. */
export function refuseMissingLink(spec: ModuleSpec, target: Target | FileTarget): void {
  const missing = lacking(spec, target);
  if (missing === undefined) return;
  const bridges = allBridges(spec);
  const targets = [
    spec.links.serial && '--port PATH',
    bridges.length > 0 && `--port PATH --bridge ${bridges.join('|')}`,
    spec.links.usb && '--usb',
    spec.links.i2c && '--i2c BUS',
    '--virtual',
    '-o FILE',
  ].filter(Boolean);
  throw new VfdError(
    'input',
    `The ${spec.model} cannot be reached through ${missing}.`,
    `Use one of: ${targets.join(', ')}.`,
  );
}
