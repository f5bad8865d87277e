let started = false;

/**
 * serialport reports from native code without letting promises run, and since Node 26.4 an idle turn of the event
 * loop does not run them either. Received bytes would wait for the next timer (serialport/node-serialport#3148).
 * An unreferenced immediate runs them at each turn, and neither wakes the loop nor keeps the process alive.
 */
export function runPromisesEachTurn(): void {
  const again = (): void => void setImmediate(again).unref();
  if (!started) again();
  started = true;
}
