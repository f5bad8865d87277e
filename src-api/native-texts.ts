/** What the host itself shows, in dialogs and menu entries. The renderer has the catalogue, and sends it these. */
export const NATIVE_TEXTS = [
  'VFD Studio project',
  'VFD Studio project or job',
  '{0} file',
  'There are unsaved changes.',
  'If you close now, they are lost.',
  'Keep editing',
  'Discard changes',
  'An upload is under way.',
  'If you close now, the display must be flashed again. Unsaved changes are offered at the next start.',
  'Keep uploading',
  'Close anyway',
  'The window stopped working ({0}).',
  'VFD Studio met an unexpected error: {0}',
  'Save your work and try again. If it happens again, report this as a fault.',
  'Reload',
  'Quit',
  'About VFD Studio',
  'Services',
  'Hide VFD Studio',
  'Hide Others',
  'Show All',
  'Window',
  'Minimize',
  'Zoom',
  'Bring All to Front',
] as const;

export type NativeText = (typeof NATIVE_TEXTS)[number];
export type NativeTranslations = Readonly<Partial<Record<NativeText, string>>>;
