import type { Project } from '@vfd-studio/design/model';
import type { ExportedFile, ExportValues } from '@vfd-studio/design/output';

export interface ExportRequest {
  readonly project: Project;
  readonly format: string;
  readonly values: ExportValues;
}

export interface ExportOutcome {
  readonly file?: ExportedFile;
  readonly failure?: { readonly message: string; readonly remedy: string };
}

export const unexpectedFailure = (cause: string): ExportOutcome => ({
  failure: { message: `The export failed: ${cause}`, remedy: 'Try a smaller scene, or another format.' },
});
