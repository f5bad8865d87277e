import {
  checkEdit,
  checkStandalone,
  framesFromImage,
  sharedEnlargement,
  standaloneProject,
} from '@vfd-studio/design/edit';
import { firstScene, MAX_NAME_LENGTH } from '@vfd-studio/design/model';
import { until } from '@vueuse/core';
import { nextTick } from 'vue';
import { withoutExtension } from '../host/file-names.ts';
import { readBytes } from '../host/page-files.ts';
import { studio } from '../host/studio.ts';
import { paragraph, t } from '../language/index.ts';
import { useDeviceStore } from '../stores/device.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useProjectStore } from '../stores/project.ts';
import { useSendingStore } from '../stores/sending.ts';
import { inform } from '../ui/notices.ts';
import { counted } from '../ui/quantities.ts';

const byName = new Intl.Collator('en', { numeric: true });

/** Opens an animation, or pictures in name order, as a project that loops from power-up, and sends it. */
export async function makeStandaloneLoop(files: readonly File[]): Promise<void> {
  const ordered = files.toSorted((a, b) => byName.compare(a.name, b.name));
  if (!ordered[0]) return;
  const [doc, work, device] = [useDocumentStore(), useProjectStore(), useDeviceStore()];
  if (!doc.isOpen && !(await doc.create())) return;
  const { spec } = work;
  checkStandalone(spec);
  const pictures = ordered.map((file) => async () => studio.decodePicture(file.name, await readBytes(file)));
  const enlargement = await sharedEnlargement(pictures, spec);
  const read = [];
  for (const picture of pictures) read.push(framesFromImage(spec, await picture(), { enlargement }));
  const frames = read.flatMap((one) => one.frames);
  const { project, notes } = standaloneProject(spec.id, frames);
  checkEdit(work.project, project);
  const name = withoutExtension(ordered[0].name).slice(0, MAX_NAME_LENGTH);
  if (!(await doc.show({ ...project, name }))) return;
  const told = paragraph([
    ...new Set([...notes, ...read.flatMap((one) => one.notes)].map((note) => t(note))),
  ]);
  inform(t`Made a loop of ${counted(firstScene(project).frames.length, 'frame')}`, told);
  await nextTick();
  await until(() => device.state).not.toBe('connecting');
  await useSendingStore().send(notes);
}
