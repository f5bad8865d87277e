import type { PickTool } from './tool.ts';

export const pickerTool: PickTool = {
  kind: 'pick',
  id: 'picker',
  label: 'Picker',
  shortcut: 'I',
  hint: 'Click a dot to draw with its level. Alt does this with any drawing tool.',
  settings: ['ink'],
};
