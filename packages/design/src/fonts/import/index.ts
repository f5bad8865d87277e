export { writeBdf } from './write-bdf.ts';
