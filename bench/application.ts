import { compileProject } from '@vfd-studio/design/output';
import { measureDrawing } from './application/drawing.ts';
import { measureLive } from './application/live.ts';
import { largeProject, liveProject, ordinaryProject } from './application/projects.ts';
import { inStudio } from './application/studio.ts';

/** `npm run bench -- application [drawing | live [MINUTES]]`, after `npm run build`. */
const [part, minutes = '60'] = process.argv.slice(2);
const row = (...cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
function head(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

if (part !== 'live') {
  head(
    'Project',
    'Flash used',
    'Empty loop, frames/s',
    'Drawing, frames/s',
    'Share (target 90%)',
    'Main thread, ms/frame',
  );
  for (const [name, project] of [
    ['Ordinary', ordinaryProject()],
    ['Full flash', largeProject(32)],
  ] as const) {
    const flash = compileProject(project).memory.find(({ title }) => /flash/i.test(String(title)));
    row(
      name,
      flash ? `${Math.round((100 * flash.used) / flash.capacity)}%` : 'none',
      ...(await inStudio(project, measureDrawing)),
    );
  }
}
if (part !== 'drawing') {
  head('Minutes of live play', 'Page’s heap, MB', 'Host’s heap and buffers, MB');
  await inStudio(liveProject(), (page, hostHeap) => measureLive(page, hostHeap, Number(minutes), row));
}
