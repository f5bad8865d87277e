import { msg } from '@vfd-studio/protocol';
import type { PickTool } from './tool.ts';

export const pickerTool: PickTool = {
  kind: 'pick',
  id: 'picker',
  label: msg`Picker`,
  shortcut: 'I',
  hint: msg`Click a dot to draw with its level. Alt does this with any drawing tool.`,
  settings: ['ink'],
};
