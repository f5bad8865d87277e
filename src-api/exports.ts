export interface ExportCalls {
  /**
   * Shows the native save dialog with `fileName` as its suggestion. Gives the name that the file was saved under,
   * or null if the dialog was cancelled. In a host without native dialogs the page offers a download instead.
   */
  saveExport(fileName: string, bytes: Uint8Array): Promise<string | null>;
}
