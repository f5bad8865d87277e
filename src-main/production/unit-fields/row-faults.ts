import { inputError } from '@vfd-studio/api';
import { listOf, msg, type Words } from '@vfd-studio/protocol';

/** What is wrong with a row. The message starts with the row's number. */
export interface RowFault {
  readonly row: number;
  readonly message: Words;
  readonly remedy: Words;
}

const ROWS_NAMED = 3;

/** The first few, and how many more there are. */
export function firstFew(items: readonly Words[]): Words {
  const few = listOf(items.slice(0, ROWS_NAMED));
  return items.length > ROWS_NAMED ? msg`${few} and ${items.length - ROWS_NAMED} more` : few;
}

const inTurn = (sentences: readonly Words[]): Words => sentences.reduce((all, next) => msg`${all} ${next}`);

/** Gathers a table's faults, so that one error tells of them all. It keeps the first few, and counts the rows. */
export class RowFaults {
  private readonly first: RowFault[] = [];
  private readonly rows = new Set<number>();

  add(fault: RowFault): void {
    if (this.rows.has(fault.row)) return;
    this.rows.add(fault.row);
    if (this.first.length < ROWS_NAMED) this.first.push(fault);
  }

  throwIfAny(name: Words): void {
    const [fault, ...others] = this.first;
    if (!fault) return;
    if (others.length === 0) throw inputError(msg`${name}, ${fault.message}`, fault.remedy);
    const told = inTurn(this.first.map(({ message }, at) => (at === 0 ? message : msg`Also ${message}`)));
    const remedies = new Map(this.first.map(({ remedy }) => [String(remedy), remedy]));
    const message = msg`${name}, ${told} In all, ${this.rows.size} rows have faults.`;
    throw inputError(message, inTurn([...remedies.values()]));
  }
}
