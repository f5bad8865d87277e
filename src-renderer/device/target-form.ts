import type { PortInfo, Target } from '@vfd-studio/api';
import type { ModuleSpec, Parity } from '@vfd-studio/protocol';

/** A row of the device picker. */
export interface DeviceChoice {
  readonly key: string;
  readonly kind: Target['kind'];
  readonly label: string;
  readonly detail: string;
  /** Absent on the virtual display, and on the row whose path is typed. */
  readonly path?: string;
}

export interface TargetForm {
  key: string;
  typedPath: string;
  baud: number;
  parity: Parity;
}

export const TYPED_PORT = 'typed';

/** The devices that a module of this kind could be at. */
export function listChoices({ id, links }: ModuleSpec, ports: readonly PortInfo[]): DeviceChoice[] {
  const listed = ports
    .filter((port) => links[port.kind] && (port.moduleId ?? id) === id)
    .map(({ kind, path, label }) => ({
      key: `${kind}:${path}`,
      kind,
      label,
      path,
      detail: label.includes(path) ? '' : path,
    }));
  const typed = {
    key: TYPED_PORT,
    kind: 'serial',
    label: 'Another serial port',
    detail: 'Type its path',
  } as const;
  return [
    { key: 'virtual', kind: 'virtual', label: 'Virtual display', detail: 'No hardware needed' },
    ...listed,
    ...(links.serial ? [typed] : []),
  ];
}

export function formFor(target: Target, spec: ModuleSpec, choices: readonly DeviceChoice[]): TargetForm {
  const path = target.kind === 'virtual' ? undefined : target.path;
  const serial = target.kind === 'serial' ? target : undefined;
  const listed = choices.find((choice) => choice.kind === target.kind && choice.path === path);
  return {
    key: listed?.key ?? (serial ? TYPED_PORT : ''),
    typedPath: serial && !listed ? serial.path : '',
    baud: serial?.baud ?? spec.links.serial?.defaultBaud ?? 0,
    parity: serial?.parity ?? spec.links.serial?.parities[0] ?? 'none',
  };
}

/** Nothing while the form is incomplete, or its port has been unplugged. */
export function targetOf(form: TargetForm, choices: readonly DeviceChoice[]): Target | undefined {
  const choice = choices.find(({ key }) => key === form.key);
  if (!choice) return undefined;
  if (choice.kind === 'virtual') return { kind: 'virtual' };
  if (choice.kind === 'usb') return { kind: 'usb', path: choice.path };
  const path = choice.path ?? form.typedPath.trim();
  return path ? { kind: 'serial', path, baud: form.baud, parity: form.parity } : undefined;
}
