import { BRIDGE_BAUD, bridges, getModule, Message, msg, type DisplayModule } from '@vfd-studio/protocol';
import type { Project } from '../../../model/schema.ts';
import type { ExportOption, ExportValues } from '../exporter.ts';
import { choiceOf, choicesById } from '../options.ts';

/** A way for an exported program to reach a module. */
export interface ProgramLink {
  readonly id: string;
  readonly label: Message;
  readonly kind: 'serial' | 'i2c' | 'parallel' | 'synchronous';
  readonly wireId: string;
  /** The first is the default. None where the link is not a serial port. */
  readonly bauds: readonly number[];
  readonly rtsCts?: boolean;
  readonly address?: number;
  readonly bytesPerStrobe?: 1 | 2;
  /** A module that was made for a serial line takes bytes on its pins no faster than on that line. */
  readonly byteGapMicroseconds?: number;
}

const BRIDGE_BAUDS = [BRIDGE_BAUD, 19200, 38400, 57600, 115200];

/** What is exported: a script has a serial port alone, and the other two run on a board. */
type ProgramKind = 'script' | 'sketch' | 'library';

/** The links on a board's own pins. */
function pinLinks({ spec, wires }: DisplayModule): ProgramLink[] {
  const { serial, i2c, parallel, synchronous } = spec.links;
  const byteGapMicroseconds = serial && Math.ceil(10e6 / Math.max(...serial.bauds));
  const bus = { bauds: [], byteGapMicroseconds };
  const links: (ProgramLink | undefined)[] = [
    i2c && { id: 'i2c', label: msg`I²C`, kind: 'i2c', wireId: wires[0].id, bauds: [], ...i2c },
    parallel && {
      id: 'parallel',
      label: msg`Parallel M68, 4 bits`,
      kind: 'parallel',
      wireId: 'bus4',
      ...bus,
    },
    synchronous && {
      id: 'synchronous',
      label: msg`Synchronous serial`,
      kind: 'synchronous',
      ...synchronous,
      ...bus,
    },
  ];
  return links.filter((link) => link !== undefined);
}

/**
 * The default first. A sketch drives the module's pins only where the module has no serial port. A library takes every
 * link, and by default the wire that `vfd run` writes to a file.
 */
function programLinks(module: DisplayModule, program: ProgramKind): ProgramLink[] {
  const { spec, wires } = module;
  const { serial } = spec.links;
  const links: ProgramLink[] = [];
  if (serial) {
    const bauds = [...new Set([serial.defaultBaud, ...serial.bauds])];
    const { rtsCts } = serial;
    links.push({ id: 'serial', label: msg`Serial`, kind: 'serial', wireId: wires[0].id, bauds, rtsCts });
  }
  if (program === 'library' || (program === 'sketch' && !serial)) links.push(...pinLinks(module));
  for (const { id } of bridges.filter((bridge) => wires.some((wire) => wire.id === bridge.id))) {
    const link: ProgramLink = {
      id,
      label: msg`${id} bridge`,
      kind: 'serial',
      wireId: id,
      bauds: BRIDGE_BAUDS,
    };
    if (program === 'library' && id === wires[0].id) links.unshift(link);
    else links.push(link);
  }
  return links;
}

export function chosenLink(project: Project, values: ExportValues): ProgramLink {
  const link = programLinks(getModule(project.module), 'library').find(({ id }) => id === values.link);
  if (!link) throw new RangeError(`No program can reach ${project.module} by ${values.link}.`);
  return link;
}

export const linkOptions = (program: ProgramKind): ExportOption[] => [
  {
    id: 'link',
    label: msg`Link`,
    help: 'how a program reaches the module: serial, i2c, parallel, synchronous or a bridge',
    field: ({ module }) => choiceOf(choicesById(programLinks(getModule(module), program))),
  },
  {
    id: 'baud',
    label: msg`Baud`,
    help: "a program's serial speed",
    field: (project, earlier) =>
      choiceOf(chosenLink(project, earlier).bauds.map((baud) => ({ value: `${baud}`, label: `${baud}` }))),
  },
];
