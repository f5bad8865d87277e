import { DEFAULT_FLASH_WAIT_MS, type Target } from '@vfd-studio/api';
import { erasedBy } from '@vfd-studio/design/output';
import {
  createBusDriver,
  getWire,
  hidCost,
  Message,
  type DisplayModule,
  type LinkCost,
  type Step,
  type Wire,
} from '@vfd-studio/protocol';
import { serialByteMs, serialSettings } from '../devices/serial-settings.ts';
import { virtualWire } from '../devices/virtual-link.ts';
import { FIRST_STAGE, GUESSED_FLASH_MS } from './time-left.ts';
import { owedMs } from './upload.ts';

export interface Stage {
  readonly label: string;
  readonly bytes: number;
  readonly expectedMs: number;
}

/** What an upload will do. Its times are estimates: no datasheet gives those of flash. */
export interface UploadPlan {
  readonly erases: Message[];
  readonly bytes: number;
  readonly expectedMs: number;
  readonly stages: Stage[];
}

/** Nine clocks at 100 kHz. */
const I2C_BYTE_MS = 0.09;
/** A byte at Firmata's 57600 baud, and about how many of those carry one byte over each bus. */
const FIRMATA_BYTE_MS = 10_000 / 57_600;
const FIRMATA_BYTES = { i2c: 2.2, m68: 12, i80: 12, synchronous: 48 } as const;

function paceOf(module: DisplayModule, target: Target): { wire: Wire; byteMs: number; flashMs: number } {
  const flashMs = ('flashWaitMs' in target ? target.flashWaitMs : undefined) ?? DEFAULT_FLASH_WAIT_MS;
  switch (target.kind) {
    case 'virtual':
      return { wire: virtualWire(module), byteMs: 0, flashMs: 0 };
    case 'serial': {
      const settings = serialSettings(module, target);
      const wire = getWire(module, settings.bridge);
      return { wire, byteMs: serialByteMs(settings), flashMs: GUESSED_FLASH_MS };
    }
    case 'usb':
      return { wire: getWire(module, 'hid'), byteMs: hidCost().byteMs, flashMs: GUESSED_FLASH_MS };
    case 'i2c':
      return { wire: module.wires[0], byteMs: I2C_BYTE_MS, flashMs };
    case 'firmata': {
      const wire = getWire(module, createBusDriver(module.spec, target).wireId);
      return { wire, byteMs: FIRMATA_BYTE_MS * FIRMATA_BYTES[target.bus], flashMs };
    }
  }
}

/** The virtual display takes no time, so it is priced as the link that it stands for, at the factory's settings. */
export function linkCost(module: DisplayModule, target: Target): LinkCost {
  const { wire, byteMs } = paceOf(module, target);
  if (target.kind !== 'virtual') return { wireId: wire.id, byteMs };
  return wire.id === 'hid'
    ? hidCost()
    : { wireId: wire.id, byteMs: serialByteMs(serialSettings(module, {})) };
}

/** Opens nothing and sends nothing. Throws for a step or a setting that the upload would refuse. */
export function planUpload(module: DisplayModule, steps: readonly Step[], target: Target): UploadPlan {
  const { wire, byteMs, flashMs } = paceOf(module, target);
  const stages: Stage[] = [];
  for (const step of steps) {
    const bytes = wire.encode(step.command).length;
    const ms = bytes * byteMs + owedMs(module, step) + (step.confirm ? flashMs : 0);
    const goesOn = step.label === undefined || step.label === stages.at(-1)?.label;
    const before = goesOn ? stages.pop() : undefined;
    stages.push({
      label: before?.label ?? step.label ?? FIRST_STAGE.text,
      bytes: (before?.bytes ?? 0) + bytes,
      expectedMs: (before?.expectedMs ?? 0) + (target.kind === 'virtual' ? 0 : ms),
    });
  }
  return {
    erases: erasedBy(steps),
    bytes: stages.reduce((sum, stage) => sum + stage.bytes, 0),
    expectedMs: Math.ceil(stages.reduce((sum, stage) => sum + stage.expectedMs, 0)),
    stages,
  };
}
