import { compileProject, type Project } from '@vfd-studio/design';
import { postable } from './report.ts';

addEventListener('message', ({ data }: MessageEvent<Project>) => postMessage(postable(compileProject(data))));
