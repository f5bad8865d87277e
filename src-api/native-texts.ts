import { msg } from '@vfd-studio/protocol';

/** Stays in the translation, for the host to fill. */
const VALUE = '{0}';

/** What the host itself shows, in dialogs and menu entries. The renderer has the catalogue, and translates these. */
export const NATIVE_TEXTS = {
  project: msg`VFD Studio project`,
  projectOrJob: msg`VFD Studio project or job`,
  file: msg`${VALUE} file`,
  unsaved: msg`There are unsaved changes.`,
  unsavedDetail: msg`If you close now, they are lost.`,
  keepEditing: msg`Keep editing`,
  discard: msg`Discard changes`,
  uploading: msg`An upload is under way.`,
  uploadingDetail: msg`If you close now, the display must be flashed again. Unsaved changes are offered at the next start.`,
  keepUploading: msg`Keep uploading`,
  closeAnyway: msg`Close anyway`,
  crashed: msg`The window stopped working (${VALUE}).`,
  fault: msg`VFD Studio met an unexpected error: ${VALUE}`,
  faultDetail: msg`Save your work and try again. If it happens again, report this as a fault.`,
  reload: msg`Reload`,
  quit: msg`Quit`,
  about: msg`About VFD Studio`,
  services: msg`Services`,
  hide: msg`Hide VFD Studio`,
  hideOthers: msg`Hide Others`,
  unhide: msg`Show All`,
  window: msg`Window`,
  minimize: msg`Minimize`,
  zoom: msg`Zoom`,
  front: msg`Bring All to Front`,
};

export type NativeText = keyof typeof NATIVE_TEXTS;
/** By each message's key. */
export type NativeTranslations = Readonly<Partial<Record<string, string>>>;
