import { english, msg, VfdError } from '@vfd-studio/protocol';
import { bankName, type MemoryBank, type StoredPicture } from '../compile/memory.ts';
import { findScene } from '../model/find.ts';
import type { Project } from '../model/schema.ts';

/** Neighbours in a bank that belong together, such as the frames of one animation. */
export interface PictureRun {
  readonly key: string;
  readonly first: StoredPicture;
  readonly pictures: StoredPicture[];
  bytes: number;
  /** The picture or the scene that holds its artwork. */
  readonly pictureId?: string;
}

/** The canvas on which a stored picture was drawn. For a picture item or a scroll, that is the picture that it shows. */
function artworkOf(project: Project, { sceneId, itemId }: StoredPicture): string | undefined {
  const item = findScene(project, sceneId)?.items.find(({ id }) => id === itemId);
  return item && 'pictureId' in item ? item.pictureId : sceneId;
}

export function pictureRuns(project: Project, bank: MemoryBank): PictureRun[] {
  const runs: PictureRun[] = [];
  for (const picture of bank.pictures) {
    const { label, address, image, kind } = picture;
    const pictureId = artworkOf(project, picture);
    const last = runs.at(-1);
    const follows =
      last &&
      last.first.address + last.bytes === address &&
      (pictureId ? last.pictureId === pictureId : english(last.first.label) === english(label)) &&
      (last.first.kind === 'pinned') === (kind === 'pinned');
    // In data memory each picture is a rectangle of its own.
    if (follows && bank.sector) {
      last.pictures.push(picture);
      last.bytes += image.bytes.length;
    } else {
      const key = `${bank.id}:${address}`;
      runs.push({ key, first: picture, pictures: [picture], bytes: image.bytes.length, pictureId });
    }
  }
  return runs;
}

/** One entry for each picture's runs, since the frames of two animations that play together alternate. */
export function mergeRuns(runs: readonly PictureRun[]): PictureRun[] {
  const merged = new Map<string, PictureRun>();
  for (const run of runs) {
    const key = `${run.first.kind === 'pinned'}:${run.pictureId ?? run.key}`;
    const earlier = merged.get(key);
    const pictures = [...(earlier?.pictures ?? []), ...run.pictures];
    merged.set(key, { ...(earlier ?? run), pictures, bytes: (earlier?.bytes ?? 0) + run.bytes });
  }
  return [...merged.values()];
}

/** Hex, as `800`, `0x800` or `0800H`. */
export function parseAddress(typed: string, bank: MemoryBank): number {
  const digits = /^(?:0x)?([0-9a-f]+)h?$/i.exec(typed.normalize('NFKC').trim())?.[1];
  const address = digits === undefined ? NaN : parseInt(digits, 16);
  if (address < bank.capacity) return address;
  const last = (bank.capacity - 1).toString(16).toUpperCase();
  const message = msg`"${typed}" is not an address in ${bankName(bank)}.`;
  throw new VfdError('input', message, msg`Give a hex number from 0 to ${last}.`);
}

/** Whether a problem is about what lies where. */
export const isMemoryProblem = ({ code }: { code: string }): boolean => /^pin-|-full$|^macro-/.test(code);
