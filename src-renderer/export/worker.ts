import { exportProject, getExporter } from '@vfd-studio/design/output';
import { VfdError } from '@vfd-studio/protocol';
import { unexpectedFailure, type ExportOutcome, type ExportRequest } from './outcome.ts';

function attempt({ project, format, values }: ExportRequest): ExportOutcome {
  try {
    return { file: exportProject(project, getExporter(format), values) };
  } catch (error) {
    if (error instanceof VfdError) return { failure: error.words };
    return unexpectedFailure(String(error));
  }
}

addEventListener('message', ({ data }: MessageEvent<ExportRequest>) => postMessage(attempt(data)));
