/** The package has no types, and may be absent. */
declare module 'i2c-bus' {
  const driver: import('./drivers.ts').I2cDriver;
  export default driver;
}
