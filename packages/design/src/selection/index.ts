export { dotsFromHtml, dotsToHtml } from './clipboard.ts';
export * from './floating.ts';
export { type Patch } from './patch.ts';
export {
  clipToSelection,
  combineSelections,
  invertSelection,
  isSelected,
  selectAll,
  selectionBorder,
} from './selection.ts';
export type { DotSelection, SelectionMode } from './selection.ts';
