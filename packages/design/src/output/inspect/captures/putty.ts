import { msg } from '@vfd-studio/protocol';
import { decodeBytewise } from '../../../model/decode-text.ts';
import type { CaptureReader } from './log.ts';

const HEADING = /(?:=~){11}= PuTTY log [\d.]+ [\d:]+ (?:=~){11}=(?:\r*\n|\r)?/g;

/** A session log is the bytes as they came, with a heading wherever PuTTY opened the file. */
export const putty: CaptureReader = {
  label: msg`PuTTY log`,
  recognises: ({ text }) => /^(?:\xef\xbb\xbf)?(?:=~){11}= PuTTY log /.test(text),
  read({ bytes, text }, log) {
    // An editor's UTF-16 has to be decoded. Any other file is taken a byte a character, whatever it looks like.
    const isWide = bytes.subarray(0, 4).includes(0);
    const raw = isWide ? text : decodeBytewise(bytes);
    const sessions = raw.replace(/^\xef\xbb\xbf/, '').split(HEADING);
    if (sessions.length > 2) log.note(msg`The log holds ${sessions.length - 1} sessions, which were joined.`);
    const body = sessions.join('');
    if (/[\u0100-\uffff]/.test(body))
      log.note(msg`An editor has changed the bytes above 7FH. Use the log as it was written.`);
    log.channel().add(new Uint8Array(body.length).map((_, at) => body.charCodeAt(at)));
  },
};
