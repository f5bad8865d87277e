import { createDrawing } from '@vfd-studio/design/model';
import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, test } from 'vitest';
import { notices } from '../ui/notices.ts';
import { useProjectStore } from './project.ts';

beforeEach(() => void setActivePinia(createPinia()));

test('an edit that passes a limit leaves the project, and what can be redone, as they were', () => {
  const work = useProjectStore();
  work.editScene('Rename', (scene) => (scene.name = 'Door'));
  work.undo();
  const before = work.project;
  expect(() => work.editScene('Rename', (scene) => (scene.name = 'a'.repeat(201)))).toThrow('not made');
  expect(work.project).toBe(before);
  expect([work.dirty, work.undoLabel, work.redoLabel]).toEqual([false, undefined, 'Rename']);
});

test('a drag that ends past a limit is dropped, and the user is told', () => {
  const work = useProjectStore();
  const [before, drag] = [work.project, work.beginGesture('Move')];
  drag.update(({ scenes }) => (scenes[0].items = [{ ...createDrawing('Drawing'), x: 9000 }]));
  drag.commit();
  expect(work.project).toBe(before);
  expect(String(notices.value.at(-1).detail)).toContain('8192 dots');
});
