import { parseProject, type Project } from '@vfd-studio/design';

const files = import.meta.glob<string>('../../assets/examples/*.vfdproj', {
  query: '?raw',
  import: 'default',
});

export function loadExamples(): Promise<Project[]> {
  return Promise.all(
    Object.entries(files).map(async ([path, read]) =>
      parseProject(new TextEncoder().encode(await read()), path),
    ),
  );
}
