import { BRIDGE_BAUD, bridges, getModule, Message, msg, type DisplayModule } from '@vfd-studio/protocol';
import type { Project } from '../../../model/schema.ts';
import type { ExportOption, ExportValues } from '../exporter.ts';
import { choiceOf, choicesById } from '../options.ts';

/** A way for an exported program to reach a module. */
export interface ProgramLink {
  readonly id: string;
  readonly label: Message;
  readonly kind: 'serial' | 'parallel' | 'synchronous';
  readonly wireId: string;
  /** The first is the default. None where the link is not a serial port. */
  readonly bauds: readonly number[];
  readonly rtsCts?: boolean;
}

const BRIDGE_BAUDS = [BRIDGE_BAUD, 19200, 38400, 57600, 115200];

/** The best first. A board drives the module's pins itself only where the module has no serial port. */
function programLinks({ spec, wires }: DisplayModule, hasPins: boolean): ProgramLink[] {
  const { serial, parallel, synchronous } = spec.links;
  const links: ProgramLink[] = [];
  if (serial) {
    const bauds = [...new Set([serial.defaultBaud, ...serial.bauds])];
    const { rtsCts } = serial;
    links.push({ id: 'serial', label: msg`Serial`, kind: 'serial', wireId: wires[0].id, bauds, rtsCts });
  }
  if (hasPins && !serial && parallel) {
    links.push({
      id: 'parallel',
      label: msg`Parallel M68, 4 bits`,
      kind: 'parallel',
      wireId: 'bus4',
      bauds: [],
    });
  }
  if (hasPins && !serial && synchronous?.bytesPerStrobe === 2) {
    const { wireId } = synchronous;
    links.push({ id: 'synchronous', label: msg`Synchronous serial`, kind: 'synchronous', wireId, bauds: [] });
  }
  for (const { id } of bridges.filter((bridge) => wires.some((wire) => wire.id === bridge.id))) {
    links.push({ id, label: msg`${id} bridge`, kind: 'serial', wireId: id, bauds: BRIDGE_BAUDS });
  }
  return links;
}

export function chosenLink(project: Project, values: ExportValues): ProgramLink {
  const link = programLinks(getModule(project.module), true).find(({ id }) => id === values.link);
  if (!link) throw new RangeError(`No program can reach ${project.module} by ${values.link}.`);
  return link;
}

export const linkOptions = (hasPins: boolean): ExportOption[] => [
  {
    id: 'link',
    label: msg`Link`,
    help: 'how a program reaches the module: serial, parallel, synchronous or a bridge',
    field: ({ module }) => choiceOf(choicesById(programLinks(getModule(module), hasPins))),
  },
  {
    id: 'baud',
    label: msg`Baud`,
    help: "a program's serial speed",
    field: (project, earlier) =>
      choiceOf(chosenLink(project, earlier).bauds.map((baud) => ({ value: `${baud}`, label: `${baud}` }))),
  },
];
