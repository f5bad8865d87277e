import type { Project } from '@vfd-studio/design/model';
import type { ExportedFile, ExportValues } from '@vfd-studio/design/output';
import { msg, VfdError, type Words } from '@vfd-studio/protocol';

export interface ExportRequest {
  readonly project: Project;
  readonly format: string;
  readonly values: ExportValues;
}

export interface ExportOutcome {
  readonly file?: ExportedFile;
  readonly failure?: VfdError['words'];
}

export const unexpectedFailure = (cause: Words): ExportOutcome => ({
  failure: {
    message: msg`The export failed: ${cause}`,
    remedy: msg`Try a smaller scene, or another format.`,
  },
});
