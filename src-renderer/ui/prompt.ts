import { Message, type Words } from '@vfd-studio/protocol';
import { shallowRef, type ShallowRef } from 'vue';

/** A dialog that code can await. Dismissing it answers `undefined`. */
export interface Prompt<Request, Answer> {
  readonly request: ShallowRef<Request | undefined>;
  readonly ask: (request: Request) => Promise<Answer | undefined>;
  readonly answer: (answer?: Answer) => void;
}

export function createPrompt<Request, Answer>(): Prompt<Request, Answer> {
  const request = shallowRef<Request>();
  let resolve: ((answer?: Answer) => void) | undefined;

  function answer(given?: Answer): void {
    request.value = undefined;
    resolve?.(given);
  }

  function ask(asked: Request): Promise<Answer | undefined> {
    answer();
    request.value = asked;
    return new Promise((settle) => (resolve = settle));
  }

  return { request, ask, answer };
}

export interface Question {
  readonly title: Message;
  readonly text: Words;
  readonly yes: Message;
  /** A second way on, beside Cancel. */
  readonly no?: Message;
}

export const question = createPrompt<Question, 'yes' | 'no'>();
