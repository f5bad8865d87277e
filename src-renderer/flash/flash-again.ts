import { inputError, portOf, type LogEntry, type ProductionUnit, type Target } from '@vfd-studio/api';
import { msg, type Message } from '@vfd-studio/protocol';
import { studio } from '../host/studio.ts';
import { question } from '../ui/prompt.ts';
import { useProductionDevicesStore } from './devices-store.ts';
import { focusNextUnit } from './next-focus.ts';
import { useProductionStore } from './store.ts';
import { fieldsInWords } from './wording.ts';

/** Flashes a unit again with its own values, and with today's link settings, which may be what was wrong. */
export function useFlashAgain(): {
  fromList(unit: ProductionUnit): Promise<void>;
  fromLog(entry: LogEntry): Promise<void>;
} {
  const [production, devices] = [useProductionStore(), useProductionDevicesStore()];

  async function isBack({ fields }: LogEntry | ProductionUnit, target: Target): Promise<boolean> {
    const place = production.placeOf(target);
    const values = fieldsInWords(fields);
    const text: Message = values
      ? msg`Whichever unit is on ${place} is overwritten, and gets ${values}.`
      : msg`Whichever unit is on ${place} is overwritten.`;
    const title = msg`Is this unit on ${place}?`;
    return (await question.ask({ title, text, yes: msg`Flash again` })) === 'yes';
  }

  async function fromList(unit: ProductionUnit): Promise<void> {
    focusNextUnit();
    const mayBeAnother = unit.target.kind !== 'virtual' && production.isReplaced(unit);
    if (mayBeAnother && !(await isBack(unit, unit.target))) return;
    await studio.retryUnit(unit.id, devices.relinked(unit.target));
  }

  /** Onto the port that it was on if that is ticked, else onto the only one that is. */
  async function fromLog(entry: LogEntry): Promise<void> {
    const real = devices.targets.filter(({ kind }) => kind !== 'virtual');
    const target = real.length === 1 ? real[0] : real.find((one) => portOf(one) === entry.port);
    if (!target)
      throw inputError(msg`The unit's port is not known.`, msg`Tick only the device that it is on.`);
    focusNextUnit();
    if (await isBack(entry, target)) await studio.retryUnit(entry.unit, target);
  }

  return { fromList, fromLog };
}
