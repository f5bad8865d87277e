import type { HostInfo, PortInfo, Target } from '@vfd-studio/api';
import { msg, type FirmataWiring, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import { t } from '../language/index.ts';
import { flashWaitOf, linkFormFor, listPortLinks, portTargetOf, type LinkForm } from './link-form.ts';

/** A row of the device picker. */
export interface DeviceChoice {
  readonly key: string;
  readonly kind: Exclude<Target['kind'], 'firmata'>;
  readonly label: Words;
  readonly detail: Words;
  /** Only on the row of a listed port. */
  readonly path?: string;
  readonly builtIn?: boolean;
}

export interface TargetForm extends LinkForm {
  key: string;
  typedPath: string;
  i2cBus: number;
}

export const TYPED_PORT = 'typed';
/** The one on a Raspberry Pi's header. */
const USUAL_I2C_BUS = 1;

/** A port's name in a list that has no room for a detail. */
export const nameOfPort = ({ label, builtIn }: Pick<DeviceChoice, 'label' | 'builtIn'>): string =>
  builtIn ? t`${label} · built in` : t(label);

/** Whether a rule goes above this row, to keep built-in ports apart from the rest. */
export const startsGroup = (rows: readonly DeviceChoice[], index: number): boolean =>
  index > 0 && !rows[index]?.builtIn !== !rows[index - 1]?.builtIn;

/** The devices that a module of this kind could be at, with the computer's built-in ports last. */
export function listChoices(
  spec: ModuleSpec,
  ports: readonly PortInfo[],
  platform?: HostInfo['platform'],
): DeviceChoice[] {
  const { id, links } = spec;
  const reaches = { serial: listPortLinks(spec).length > 0, usb: links.usb !== undefined };
  const choices: DeviceChoice[] = [
    { key: 'virtual', kind: 'virtual', label: msg`Virtual display`, detail: msg`No hardware needed` },
  ];
  for (const { kind, path, label, builtIn, moduleId = id } of ports) {
    if (!reaches[kind] || moduleId !== id) continue;
    const detail = builtIn ? msg`Built in` : label.includes(path) ? '' : path;
    choices.push({ key: `${kind}:${path}`, kind, label, path, detail, builtIn });
  }
  if (reaches.serial) {
    choices.push({
      key: TYPED_PORT,
      kind: 'serial',
      label: msg`Another serial port`,
      detail: msg`Type its path`,
    });
  }
  if (links.i2c && platform === 'linux') {
    choices.push({ key: 'i2c', kind: 'i2c', label: msg`I²C bus`, detail: msg`On this computer` });
  }
  return [...choices.filter(({ builtIn }) => !builtIn), ...choices.filter(({ builtIn }) => builtIn)];
}

export function formFor(
  target: Target,
  spec: ModuleSpec,
  choices: readonly DeviceChoice[],
  remembered: readonly FirmataWiring[] = [],
): TargetForm {
  const kind = target.kind === 'firmata' ? 'serial' : target.kind;
  const path = 'path' in target ? target.path : undefined;
  const ofKind = choices.filter((choice) => choice.kind === kind);
  // A USB path changes with the socket, so a lone module is the one meant.
  const lone = kind === 'usb' && ofKind.length === 1 ? ofKind[0] : undefined;
  const listed = ofKind.find((choice) => choice.path === path) ?? lone;
  const typed = kind === 'serial' && !listed;
  return {
    ...linkFormFor(target, spec, remembered),
    key: listed?.key ?? (typed ? TYPED_PORT : ''),
    typedPath: typed ? (path ?? '') : '',
    i2cBus: target.kind === 'i2c' ? target.bus : USUAL_I2C_BUS,
  };
}

/** Nothing while the form is incomplete or wrong, or its port has been unplugged. */
export function targetOf(form: TargetForm, choices: readonly DeviceChoice[]): Target | undefined {
  const choice = choices.find(({ key }) => key === form.key);
  if (!choice) return undefined;
  if (choice.kind === 'virtual') return { kind: 'virtual' };
  if (choice.kind === 'usb') return { kind: 'usb', path: choice.path };
  if (choice.kind === 'i2c') return { kind: 'i2c', bus: form.i2cBus, flashWaitMs: flashWaitOf(form) };
  const path = choice.path ?? form.typedPath.trim();
  return path ? portTargetOf(path, form) : undefined;
}
