import type { Project } from '@vfd-studio/design/model';
import { checkProject } from '@vfd-studio/design/output';
import { postable } from './findings.ts';

addEventListener('message', ({ data }: MessageEvent<Project>) => postMessage(postable(checkProject(data))));
