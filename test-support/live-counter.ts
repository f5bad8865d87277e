import { createItem, createProject, fieldSchema, type Project } from '@vfd-studio/design/model';

/** A project that shows the number `count` and the text `word`. */
export function liveCounter(moduleId: string): Project {
  const project = createProject(moduleId);
  const font = { gp1212a02a: '8x16', tgp1118ba4: '6x8', gu140x16g: '5x7' }[moduleId] ?? '5x8';
  const items = [createItem('text', { name: 'Count', text: '{count} {word}', font, x: 0, y: 0 })];
  return {
    ...project,
    fields: [
      { name: 'count', type: 'number', sample: 0, max: 9_999_999, width: 7 },
      { name: 'word', sample: 'Hi' },
    ].map((field) => fieldSchema.parse(field)),
    scenes: project.scenes.map((scene) => ({ ...scene, items })),
  };
}
