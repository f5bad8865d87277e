import type { ExportedFile } from '@vfd-studio/design/output';
import { toHex } from '@vfd-studio/protocol';
import { t } from '../language/index.ts';

/** More would slow the dialog, and nobody reads it there. */
const MOST_LINES = 600;
const BYTES_A_LINE = 16;

function dumpLines(bytes: Uint8Array): string[] {
  const count = Math.min(Math.ceil(bytes.length / BYTES_A_LINE), MOST_LINES + 1);
  return Array.from({ length: count }, (_, line) => {
    const at = line * BYTES_A_LINE;
    return `${at.toString(16).toUpperCase().padStart(6, '0')}  ${toHex(bytes.subarray(at, at + BYTES_A_LINE))}`;
  });
}

/** The start of a file: its text or its summary, or else its bytes in hex. */
export function previewText({ preview, text = preview, bytes }: ExportedFile): string {
  const lines = text === undefined ? dumpLines(bytes) : text.split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES) lines[MOST_LINES] = t`… The preview ends here; the file goes on.`;
  return lines.join('\n');
}
