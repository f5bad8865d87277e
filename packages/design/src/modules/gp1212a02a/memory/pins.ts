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
import { ownItems } from '../../../compile/own-items.ts';
import { drawScene } from '../../../draw/scene.ts';
import { findCanvas, isScene } from '../../../model/find.ts';
import type { Canvas, Project } from '../../../model/schema.ts';
import { rasterToPicture } from '../../../raster/raster.ts';
import { addPicture, bytesOutside, emptyBanks, freeAddress, pictureInTheWay } from './banks.ts';
import { imageOf, ROWS } from './image.ts';

function firstFree(banks: readonly MemoryBank[], canvas: Canvas): Pin | undefined {
  for (const bank of banks) {
    const address = freeAddress(bank, pinnedExtent(canvas));
    if (address !== undefined) return { pictureId: canvas.id, memory: bank.id, address };
  }
  return undefined;
}

export function freePin(project: Project, canvas: Canvas, memory?: string): Pin | undefined {
  const banks = emptyBanks(project);
  placePins({ ...project, pins: project.pins.filter(({ pictureId }) => pictureId !== canvas.id) }, banks);
  return firstFree(
    banks.filter(({ id }) => memory === undefined || id === memory),
    canvas,
  );
}

function faultOf(canvas: Canvas, pin: Pin, bank: MemoryBank | undefined): [string, Message] | undefined {
  const size = pinnedExtent(canvas);
  if (!bank) return ['pin-no-memory', msg`is pinned to "${pin.memory}", which the module does not have`];
  const pinned = msg`is pinned to ${hexAddress(pin.address)} in ${bankName(bank)}`;
  if (size.rows > ROWS)
    return [
      'pin-too-high',
      msg`is ${canvas.height} dots high, ${canvas.height - ROWS * 8} more than a stored picture can be`,
    ];
  if (bank.reserved) return ['pin-reserved', msg`${pinned}, which is reserved`];
  const outside = bytesOutside(bank, pin.address, size);
  if (outside > 0) return ['pin-past-end', msg`${pinned}, and runs ${byteCount(outside)} over its edge`];
  const other = pictureInTheWay(bank, pin.address, size);
  return other && ['pin-overlap', msg`${pinned}, where it overlaps "${other.label}"`];
}

function pinProblem(canvas: Canvas, [code, fault]: [string, Message], free: Pin | undefined): Problem {
  const fix: Problem['fix'] = {
    label: free ? msg`Move to a free place` : msg`Unpin`,
    apply: (draft) => setPin(draft, canvas.id, free),
  };
  const remedy = free ? msg`Move the pin, or remove it.` : msg`Make the picture smaller, or remove the pin.`;
  return {
    code,
    severity: 'error',
    message: msg`"${canvas.name}" ${fault}.`,
    remedy,
    sceneId: canvas.id,
    fix,
  };
}

/** Puts the pinned pictures and scenes into empty banks. A pin whose picture was deleted holds nothing, and a picture has one pin. */
export function placePins(project: Project, banks: readonly MemoryBank[]): Problem[] {
  const faults: [Canvas, [string, Message]][] = [];
  const seen = new Set<Canvas>();
  for (const pin of project.pins) {
    const canvas = findCanvas(project, pin.pictureId);
    if (!canvas || seen.has(canvas)) continue;
    seen.add(canvas);
    const bank = banks.find(({ id }) => id === pin.memory);
    const fault = faultOf(canvas, pin, bank);
    if (fault) faults.push([canvas, fault]);
    if (fault || !bank) continue;
    // What the module draws in a scene's boxes is no part of its stored dots.
    const own = isScene(canvas) ? ownItems(project, canvas).own : [];
    const items = canvas.items.filter((item) => !own.includes(item));
    canvas.frames.forEach((_, frame) => {
      const image = imageOf(
        rasterToPicture(drawScene(project, { ...canvas, items }, { frame, area: 'canvas', atRest: true }), 2),
      );
      const address = pin.address + frame * image.width * (bank.sector ? image.rows : ROWS);
      addPicture(bank, {
        label: canvas.name,
        sceneId: canvas.id,
        kind: 'pinned',
        address,
        image,
        frame,
        uses: 0,
      });
    });
  }
  return faults.map(([canvas, fault]) => pinProblem(canvas, fault, firstFree(banks, canvas)));
}
