export {
  DEFAULT_BUS_WIDTH,
  FIRMATA_BUS_LABELS,
  firmataBuses,
  firmataSignals,
  isParallelBus,
  pinMapProblems,
  resolvePins,
  type FirmataBus,
  type FirmataWiring,
  type PinMap,
  type PinProblem,
  type Signal,
} from './pins.ts';
