import { english, getModule, msg, VfdError } from '@vfd-studio/protocol';
import { bankName, type MemoryBank, type StoredPicture } from '../../../compile/memory.ts';
import type { Project } from '../../../model/schema.ts';
import { getDriver } from '../../../modules/drivers.ts';
import { compileProject } from '../../compile.ts';
import { isMemoryProblem } from '../../memory-map.ts';
import type { Exporter } from '../exporter.ts';
import { cComment, distinctWords, nameWord, sourceFile } from '../../../compile/source-text.ts';

interface Entry {
  readonly bank: MemoryBank;
  readonly picture: StoredPicture;
}

const hex = (value: number): string => `0x${value.toString(16).toUpperCase().padStart(4, '0')}u`;

/** Pins come first, in their own order, so that nothing else in the design can take their names. */
function entriesOf(project: Project, banks: readonly MemoryBank[]): Entry[] {
  const all = banks.flatMap((bank) => bank.pictures.map((picture) => ({ bank, picture })));
  const pinned = [...new Set(project.pins.map(({ pictureId }) => pictureId))].flatMap((id) =>
    all.filter(({ picture }) => picture.kind === 'pinned' && picture.sceneId === id && picture.frame === 0),
  );
  return [...pinned, ...all.filter(({ picture }) => picture.kind === 'picture')];
}

/** No ending is the end of another, so different words cannot give the same identifier. */
function defines(name: string, { bank, picture }: Entry): string[] {
  const { label, kind, sceneId, address, image } = picture;
  const isPinned = kind === 'pinned';
  const frames = bank.pictures.filter((other) => other.kind === 'pinned' && other.sceneId === sceneId);
  const values = {
    ...(bank.sector ? { SECTOR: bank.sector } : {}),
    ADDRESS: hex(address),
    WIDTH: image.width,
    ROWS: image.rows,
    ...(isPinned && frames[1] ? { FRAMES: frames.length, STRIDE: hex(frames[1].address - address) } : {}),
  };
  return [
    cComment(`"${label}", ${isPinned ? 'pinned' : 'placed'} in ${bankName(bank)}`),
    ...Object.entries(values).map(([ending, value]) => `#define ${name}_${ending} ${value}`),
    '',
  ];
}

export const cAddresses: Exporter = {
  id: 'c-addresses',
  label: msg`C address header`,
  group: msg`Firmware`,
  description: msg`Where each picture lies in flash and data memory, for your own firmware.`,
  extension: '.h',
  options: [],
  write(project) {
    const { model } = getModule(project.module).spec;
    if (!getDriver(project.module).pictureMemory)
      throw new VfdError(
        'input',
        msg`The ${model} has no flash for pictures.`,
        msg`Export the dots as a C header.`,
      );
    const { banks = [], problems } = compileProject(project);
    const error = problems.find((problem) => problem.severity === 'error' && isMemoryProblem(problem));
    if (error) throw new VfdError('input', error.message, error.remedy);
    const entries = entriesOf(project, banks);
    if (entries.length === 0)
      throw new VfdError('input', msg`The project stores no picture.`, msg`Pin one in the Memory workspace.`);

    const prefix = `VFD_${nameWord(project.name, 'project')}`.toUpperCase();
    const labels = entries.map(({ picture }) => english(picture.label));
    const words = distinctWords(labels, 'picture');
    const contents = sourceFile([
      cComment(`The addresses of "${project.name}" in the ${model}, exported by VFD Studio.`),
      cComment('WIDTH is in dots. ROWS is in bytes of eight dots, and is YS in the flash commands.'),
      cComment('Frame n of an animation is at ADDRESS + n * STRIDE.'),
      `#ifndef ${prefix}_ADDRESSES_H`,
      `#define ${prefix}_ADDRESSES_H`,
      '',
      ...entries.flatMap((entry, at) => defines(`${prefix}_${words[at]?.toUpperCase()}`, entry)),
      '#endif',
    ]);
    const notes = entries.some(({ picture }) => picture.kind !== 'pinned')
      ? [msg`A picture that is not pinned can move when the design changes.`]
      : [];
    return { subject: `${project.name} addresses`, contents, notes };
  },
};
