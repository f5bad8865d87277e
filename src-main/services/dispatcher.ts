import { inputError, type StudioCalls } from '@vfd-studio/api';
import { UNTIL_FIRST_FAULT } from '@vfd-studio/design/model';
import { msg, VfdError, type Words } from '@vfd-studio/protocol';
import { z } from 'zod';
import { pack, PackedReply, unpack, type Failure } from '../../src-api/messages.ts';
import { errorText } from '../system/disk-errors.ts';
import { hasSoundShape } from './message-shape.ts';

/** For each call, the tuple that its arguments must match. */
export type ArgumentSchemas = Readonly<Record<keyof StudioCalls, z.ZodType<readonly unknown[]>>>;

/** The calls as a host carries them out. */
export type HostCalls = {
  readonly [Method in keyof StudioCalls]: StudioCalls[Method] extends (
    ...args: infer Args
  ) => Promise<infer Value>
    ? (...args: Args) => Promise<Value | PackedReply<Value>>
    : never;
};

/** Answers a packed call with a packed reply. It never rejects: a failure is a reply too. */
export type Dispatcher = (message: unknown) => Promise<Uint8Array>;

const packedSchema = z.instanceof(Uint8Array).refine(hasSoundShape);
const callSchema = z.object({ method: z.string().max(100), args: z.array(z.unknown()) });

export function createDispatcher(calls: HostCalls, schemas: ArgumentSchemas): Dispatcher {
  const isMethod = (name: string): name is keyof StudioCalls => Object.hasOwn(schemas, name);

  return async (message) => {
    try {
      const { method, args } = readCall(message);
      if (!isMethod(method)) throw refused(msg`VFD Studio has no call named ${JSON.stringify(method)}.`);
      const checked = schemas[method].safeParse(args, UNTIL_FIRST_FAULT);
      if (!checked.success)
        throw refused(msg`The ${method} request was refused: ${firstIssue(checked.error)}.`);
      const value: unknown = await Reflect.apply(calls[method], calls, checked.data);
      return value instanceof PackedReply ? value.message : pack({ value });
    } catch (error) {
      return pack({ failure: toFailure(error) });
    }
  };
}

function readCall(message: unknown): z.infer<typeof callSchema> {
  try {
    return callSchema.parse(unpack(packedSchema.parse(message)));
  } catch {
    throw refused(msg`The request could not be read.`);
  }
}

function firstIssue({ issues: [issue] }: z.ZodError): string {
  const field = issue?.path.slice(1).join('.');
  return [field, issue?.message].filter(Boolean).join(': ');
}

function refused(message: Words): VfdError {
  return inputError(message, msg`Check what you entered. If it is right, report this as a fault.`);
}

function toFailure(error: unknown): Failure {
  if (error instanceof VfdError) return { kind: error.kind, ...error.words };
  console.error(error);
  return {
    kind: 'device',
    message: msg`VFD Studio met an unexpected error: ${errorText(error)}`,
    remedy: msg`Save your work and try again. If it happens again, report this as a fault.`,
  };
}
