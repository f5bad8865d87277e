export {
  DEFAULT_BUS_WIDTH,
  FIRMATA_BUS_LABELS,
  firmataBuses,
  firmataSignals,
  isParallelBus,
  pinMapProblems,
  type FirmataBus,
  type FirmataWiring,
  type PinMap,
  type PinProblem,
  type Signal,
} from './pins.ts';
export { BATCH_BYTES, type BoardStep } from './board-steps.ts';
export { boardProblems, createBusDriver } from './bus-driver.ts';
export { createReportReader, firmataMessages, maskOf, portOf, type BoardReport } from './messages.ts';
