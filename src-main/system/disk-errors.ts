import { dirname } from 'node:path';
import { VfdError } from '@vfd-studio/protocol';

type Explanation = readonly [cause: string, remedy: string];

/** The operating system's name for a failure, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function explainEither(error: unknown): Explanation {
  switch (errorCode(error)) {
    case 'EISDIR':
      return ['it is a folder, not a file', 'Name a file inside it.'];
    case 'EBUSY':
      return ['another program is using it', 'Close it in that program and try again.'];
    case 'ENAMETOOLONG':
      return ['its name is too long', 'Use a shorter name.'];
    default:
      return [errorText(error), 'Check the name and that the drive is connected, then try again.'];
  }
}

function explainReading(error: unknown): Explanation {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return ['there is no such file', 'Check the name, and that the file has not been moved or deleted.'];
    case 'EACCES':
    case 'EPERM':
      return ['you have no permission to read it', 'Change its permissions, or ask its owner for a copy.'];
    default:
      return explainEither(error);
  }
}

function explainWriting(path: string, error: unknown): Explanation {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return [`there is no folder ${dirname(path)}`, 'Create the folder, or save somewhere else.'];
    case 'ENOSPC':
    case 'EDQUOT':
      return ['the disk is full', 'Free some space, or save to another drive.'];
    case 'EFBIG':
      return ['it is larger than this drive allows', 'Save to another drive.'];
    case 'EROFS':
      return ['the drive is read-only', 'Save to another drive.'];
    case 'EACCES':
    case 'EPERM':
      return ['the file or its folder is read-only', 'Make it writable, or save somewhere else.'];
    case 'EPIPE':
      return ['the program reading it has stopped', 'Check that program, or write to a file instead.'];
    default:
      return explainEither(error);
  }
}

export function readFailure(path: string, error: unknown): VfdError {
  const [cause, remedy] = explainReading(error);
  return new VfdError('input', `Cannot read ${path}: ${cause}.`, remedy, { cause: error });
}

export function writeFailure(path: string, error: unknown): VfdError {
  const [cause, remedy] = explainWriting(path, error);
  return new VfdError('input', `Cannot write ${path}: ${cause}.`, remedy, { cause: error });
}
