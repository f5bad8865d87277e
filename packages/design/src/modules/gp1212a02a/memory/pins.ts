import { Message, msg } from '@vfd-studio/protocol';
import type { Problem } from '../../../compile/compiled.ts';
import {
  bankName,
  byteCount,
  hexAddress,
  pinnedExtent,
  setPin,
  type MemoryBank,
  type Pin,
} from '../../../compile/memory.ts';
import { drawScene } from '../../../draw/scene.ts';
import { findScene } from '../../../model/find.ts';
import type { Project, Scene } from '../../../model/schema.ts';
import { rasterToPicture } from '../../../raster/raster.ts';
import { addPicture, bytesOutside, emptyBanks, freeAddress, pictureInTheWay } from './banks.ts';
import { imageOf, ROWS } from './image.ts';

function firstFree(banks: readonly MemoryBank[], scene: Scene): Pin | undefined {
  for (const bank of banks) {
    const address = freeAddress(bank, pinnedExtent(scene));
    if (address !== undefined) return { pictureId: scene.id, memory: bank.id, address };
  }
  return undefined;
}

export function freePin(project: Project, scene: Scene, memory?: string): Pin | undefined {
  const banks = emptyBanks(project);
  placePins({ ...project, pins: project.pins.filter(({ pictureId }) => pictureId !== scene.id) }, banks);
  return firstFree(
    banks.filter(({ id }) => memory === undefined || id === memory),
    scene,
  );
}

function faultOf(scene: Scene, pin: Pin, bank: MemoryBank | undefined): [string, Message] | undefined {
  const size = pinnedExtent(scene);
  if (!bank) return ['pin-no-memory', msg`is pinned to "${pin.memory}", which the module does not have`];
  const pinned = msg`is pinned to ${hexAddress(pin.address)} in ${bankName(bank)}`;
  if (size.rows > ROWS)
    return [
      'pin-too-high',
      msg`is ${scene.height} dots high, ${scene.height - ROWS * 8} more than a stored picture can be`,
    ];
  if (bank.reserved) return ['pin-reserved', msg`${pinned}, which is reserved`];
  const outside = bytesOutside(bank, pin.address, size);
  if (outside > 0) return ['pin-past-end', msg`${pinned}, and runs ${byteCount(outside)} over its edge`];
  const other = pictureInTheWay(bank, pin.address, size);
  return other && ['pin-overlap', msg`${pinned}, where it overlaps "${other.label}"`];
}

function pinProblem(scene: Scene, [code, fault]: [string, Message], free: Pin | undefined): Problem {
  const fix: Problem['fix'] = {
    label: free ? msg`Move to a free place` : msg`Unpin`,
    apply: (draft) => setPin(draft, scene.id, free),
  };
  const remedy = free ? msg`Move the pin, or remove it.` : msg`Make the picture smaller, or remove the pin.`;
  return { code, severity: 'error', message: msg`"${scene.name}" ${fault}.`, remedy, sceneId: scene.id, fix };
}

/** Puts the pinned pictures into empty banks. A pin whose picture was deleted holds nothing, and a picture has one pin. */
export function placePins(project: Project, banks: readonly MemoryBank[]): Problem[] {
  const faults: [Scene, [string, Message]][] = [];
  const seen = new Set<Scene>();
  for (const pin of project.pins) {
    const scene = findScene(project, pin.pictureId);
    if (!scene || seen.has(scene)) continue;
    seen.add(scene);
    const bank = banks.find(({ id }) => id === pin.memory);
    const fault = faultOf(scene, pin, bank);
    if (fault) faults.push([scene, fault]);
    if (fault || !bank) continue;
    scene.frames.forEach((_, frame) => {
      const image = imageOf(
        rasterToPicture(
          drawScene(project, { ...scene, elements: [] }, { frame, area: 'canvas', asTyped: true }),
          2,
        ),
      );
      const address = pin.address + frame * image.width * (bank.sector ? image.rows : ROWS);
      addPicture(bank, {
        label: scene.name,
        sceneId: scene.id,
        kind: 'pinned',
        address,
        image,
        frame,
        uses: 0,
      });
    });
  }
  return faults.map(([scene, fault]) => pinProblem(scene, fault, firstFree(banks, scene)));
}
