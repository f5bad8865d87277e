import { dirname } from 'node:path';
import { inputError } from '@vfd-studio/api';
import { msg, VfdError, type Words } from '@vfd-studio/protocol';

type Explanation = readonly [cause: Words, remedy: Words];

/** The operating system's name for a failure, such as `ENOENT`. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** For the window, which translates the application's own. */
export const errorWords = (error: unknown): Words =>
  error instanceof VfdError ? error.words.message : errorText(error);

function explainEither(error: unknown): Explanation {
  switch (errorCode(error)) {
    case 'EISDIR':
      return [msg`it is a folder, not a file`, msg`Name a file inside it.`];
    case 'EBUSY':
      return [msg`another program is using it`, msg`Close it in that program and try again.`];
    case 'ENAMETOOLONG':
      return [msg`its name is too long`, msg`Use a shorter name.`];
    default:
      return [errorText(error), msg`Check the name and that the drive is connected, then try again.`];
  }
}

function explainReading(error: unknown): Explanation {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return [
        msg`there is no such file`,
        msg`Check the name, and that the file has not been moved or deleted.`,
      ];
    case 'EACCES':
    case 'EPERM':
      return [
        msg`you have no permission to read it`,
        msg`Change its permissions, or ask its owner for a copy.`,
      ];
    default:
      return explainEither(error);
  }
}

function explainWriting(path: string, error: unknown): Explanation {
  switch (errorCode(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
      return [msg`there is no folder ${dirname(path)}`, msg`Create the folder, or save somewhere else.`];
    case 'ENOSPC':
    case 'EDQUOT':
      return [msg`the disk is full`, msg`Free some space, or save to another drive.`];
    case 'EFBIG':
      return [msg`it is larger than this drive allows`, msg`Save to another drive.`];
    case 'EROFS':
      return [msg`the drive is read-only`, msg`Save to another drive.`];
    case 'EACCES':
    case 'EPERM':
      return [msg`the file or its folder is read-only`, msg`Make it writable, or save somewhere else.`];
    case 'EPIPE':
      return [msg`the program reading it has stopped`, msg`Check that program, or write to a file instead.`];
    default:
      return explainEither(error);
  }
}

export function readFailure(path: string, error: unknown): VfdError {
  const [cause, remedy] = explainReading(error);
  return inputError(msg`Cannot read ${path}: ${cause}.`, remedy, { cause: error });
}

export function writeFailure(path: string, error: unknown): VfdError {
  const [cause, remedy] = explainWriting(path, error);
  return inputError(msg`Cannot write ${path}: ${cause}.`, remedy, { cause: error });
}
