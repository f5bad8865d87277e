import { asScene, celIndex, isScene, type Canvas, type Field, type Project } from '@vfd-studio/design/model';
import {
  commandsFromHex,
  compileScene,
  consoleSteps,
  createHostPlayer,
  erasedBy,
  needsHost,
  sceneAlone,
  type GlassCare,
  type HostUpdate,
} from '@vfd-studio/design/output';
import { getModule, getWire, msg, VfdError, type LinkCost } from '@vfd-studio/protocol';

/** Gives the update for a time. The first suits any prior screen; each later one builds on the last, so none may be skipped. */
export type Player = (ms: number) => HostUpdate;

/** Values that a player reads afresh at each update. */
export interface Followed {
  /** The list keeps its object until something changes. */
  readonly fields: readonly Field[];
  /** Grows whenever a value becomes another. */
  readonly changes: number;
}

export interface Following {
  readonly values: Followed;
  readonly care?: GlassCare;
}

const PAN_MS_PER_DOT = 40;
const PAN_REST_MS = 1500;

/** Calls `player` only once the time of its next change has come. */
function whenDue(player: Player): Player {
  let last: { ms: number; nextMs?: number } | undefined;
  return (ms) => {
    if (last && ms >= last.ms && ms < (last.nextMs ?? Infinity)) return { steps: [], nextMs: last.nextMs };
    const update = player(ms);
    last = { ms, nextMs: update.nextMs };
    return update;
  };
}

/** It never ends, since another value may come. */
function followingPlayer(project: Project, link: LinkCost | undefined, { values, care }: Following): Player {
  const read = { fieldsAt: (): readonly Field[] => values.fields, changedMs: 0, nextStaleMs: Infinity };
  const player = createHostPlayer(project, link, { values: read, care });
  let changes: number | undefined;
  return (ms) => {
    if (changes !== values.changes) [changes, read.changedMs] = [values.changes, Math.floor(ms)];
    const update = player.at(ms, new Date());
    return { ...update, nextMs: update.nextMs ?? Infinity };
  };
}

function playerOf(project: Project, link?: LinkCost, following?: Following): Player {
  if (following) return followingPlayer(project, link, following);
  const player = createHostPlayer(project, link);
  return whenDue((ms) => player.at(ms, new Date()));
}

/** Plays a project on a device. A cue that would change flash is refused, as playing cannot stop to ask the user. */
export function devicePlayer(project: Project, link?: LinkCost, following?: Following): Player {
  const module = getModule(project.module);
  for (const { name, cues } of project.scenes) {
    const commands = cues.flatMap((cue) =>
      cue.kind === 'raw' ? commandsFromHex(getWire(module), cue.hex) : [],
    );
    const [change] = erasedBy(consoleSteps(module, commands));
    if (change === undefined) continue;
    const message = msg`The computer does not play "${name}", because a cue there changes flash: ${change}.`;
    throw new VfdError('input', message, msg`Delete the cue, and send that command from the inspector.`);
  }
  return playerOf(project, link, following);
}

/** For the preview, which goes on without a command that is still being typed. */
export function previewPlayer(project: Project, following?: Following): Player {
  const wire = getWire(getModule(project.module));
  function isWhole(hex: string): boolean {
    try {
      return commandsFromHex(wire, hex).length > 0;
    } catch {
      return false;
    }
  }
  const scenes = project.scenes.map((scene) => ({
    ...scene,
    cues: scene.cues.filter((cue) => cue.kind !== 'raw' || isWhole(cue.hex)),
  }));
  return playerOf({ ...project, scenes }, undefined, following);
}

/** Rests at each end of a picture that is wider than the screen, and passes over it in between. */
function panPlayer(project: Project, picture: Canvas, frameIndex: number, values?: Followed): Player {
  const { width, layout } = getModule(project.module).spec;
  const stride = layout.scroll.strideX ?? 1;
  const [strideMs, strides] = [stride * PAN_MS_PER_DOT, Math.ceil((picture.width - width) / stride)];
  return whenDue((ms) => {
    const passedMs = (ms % (strides * strideMs + 2 * PAN_REST_MS)) - PAN_REST_MS;
    const left = stride * Math.min(Math.max(Math.floor(passedMs / strideMs), 0), strides);
    const items = picture.items.map((item) => ({ ...item, x: item.x - left }));
    const shown = values ? { ...project, fields: [...values.fields] } : project;
    const { steps } = compileScene(shown, asScene({ ...picture, width, items }), frameIndex);
    return { steps, nextMs: ms + Math.max(strideMs, -passedMs) };
  });
}

const pans = (project: Project, canvas: Canvas): boolean =>
  !isScene(canvas) && canvas.width > getModule(project.module).spec.width;

/** Whether a canvas that is held at one frame still needs a computer to move. */
export function movesWhileEdited(project: Project, canvas: Canvas): boolean {
  const held = { ...asScene(canvas), frames: canvas.frames.slice(0, 1), cues: [] };
  return pans(project, canvas) || needsHost({ ...project, playback: 'still' }, held);
}

/** The items move, while the canvas's own frames and cues are held so that it can be drawn on. */
export function editedScenePlayer(
  project: Project,
  canvas: Canvas,
  frameIndex: number,
  link?: LinkCost,
  following?: Following,
): Player {
  if (pans(project, canvas)) return panPlayer(project, canvas, frameIndex, following?.values);
  const items = canvas.items.map((item) =>
    item.kind === 'drawing' ? { ...item, cels: [item.cels[celIndex(item, frameIndex)] ?? []] } : item,
  );
  const held = { ...asScene(canvas), items, frames: canvas.frames.slice(0, 1), cues: [] };
  return playerOf(sceneAlone(project, held), link, following);
}
