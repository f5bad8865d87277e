import { Message, msg, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import type { HardwareCheck } from '../../compile/hardware-kit.ts';
import { getDriver } from '../../modules/drivers.ts';

export interface CheckAnswer {
  readonly answer: 'yes' | 'no' | 'skipped';
  readonly note?: string;
}

/** The connection on which the checks ran. */
export interface CheckedDevice {
  readonly label: Words;
  readonly wireId: string;
  readonly firmwareId?: string;
  readonly target: { readonly kind: string; readonly bus?: string | number };
}

/** Why a check would tell nothing on this connection. */
export function checkObstacle(
  { link }: HardwareCheck,
  { target, wireId }: CheckedDevice,
): Message | undefined {
  if (link === 'i2c' && target.kind !== 'i2c' && target.bus !== 'i2c')
    return msg`This check needs an I²C link.`;
  if (link === 'serial' && wireId !== 'serial')
    return msg`This check needs the module's own serial interface.`;
  if (link === 'parallel' && wireId === 'serial') return msg`This check needs a parallel bus or a bridge.`;
  return undefined;
}

/** The file that docs/file-formats.md describes. */
export function hardwareReport(
  spec: ModuleSpec,
  device: CheckedDevice,
  answers: Readonly<Record<string, CheckAnswer>>,
  now: Date,
): { fileName: string; text: string } {
  const { checks, unchecked } = getDriver(spec.id).hardware;
  const virtual = device.target.kind === 'virtual';
  const textOf = (id: string): string | undefined => spec.assumptions.find((one) => one.id === id)?.text;
  const report = {
    format: 'vfd-studio-hardware-check',
    version: 1,
    meaningful: !virtual,
    warning: virtual
      ? 'The device was the virtual display, which is the emulator itself. These answers say nothing about hardware.'
      : undefined,
    module: spec.id,
    firmwareId: device.firmwareId ?? null,
    link: { label: device.label, wire: device.wireId, target: device.target },
    date: now.toISOString(),
    checks: checks.map((check) => ({
      id: check.id,
      assumption: check.assumption,
      assumed: textOf(check.assumption),
      expected: check.expected,
      answer: answers[check.id]?.answer ?? 'unanswered',
      note: answers[check.id]?.note?.trim() || checkObstacle(check, device),
    })),
    unchecked: Object.entries(unchecked).map(([assumption, reason]) => ({ assumption, reason })),
  };
  return {
    fileName: `${spec.id}-check-${report.date.slice(0, 10)}${virtual ? '-virtual' : ''}.json`,
    text: `${JSON.stringify(report, undefined, 2)}\n`,
  };
}
