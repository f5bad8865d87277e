export { getDriver } from './drivers.ts';
