import { modules } from '@vfd-studio/protocol';
import { expect, it } from 'vitest';
import { serialOpenError, usbOpenError } from './port-errors.ts';

// The words are those of @serialport/bindings-cpp, in serialport_unix.cpp and serialport_win.cpp.
it.each([
  ['linux', 'Error: No such file or directory, cannot open P', /no serial port/, /ttyUSB0/],
  ['linux', 'Error: Permission denied, cannot open P', /permission/, /dialout/],
  ['linux', 'Error Resource temporarily unavailable Cannot lock port', /in use/, /fuser/],
  ['darwin', 'Error: Resource busy, cannot open P', /in use/, /lsof/],
  ['darwin', 'Error: Operation not permitted, cannot open P', /permission/, /System Settings/],
  ['win32', 'Opening P: File not found', /no serial port/, /Device Manager/],
  ['win32', 'Opening P: Access denied', /in use/, /Close the program/],
  ['win32', 'Opening P: Unknown error code 31', /error code 31/, /Device Manager/],
] as const)('explains on %s: %s', (platform, words, message, remedy) => {
  const path = '/dev/busy-port';
  const error = serialOpenError(path, new Error(words.replace(/\bP\b/, path)), platform);
  expect(error.kind).toBe('device');
  expect(error.message).toMatch(message);
  expect(error.remedy).toMatch(remedy);
});

it('gives a udev rule that covers every USB module', () => {
  const { remedy } = usbOpenError('/dev/hidraw0', new Error('cannot open device'), 'linux');
  const rules = [...remedy.matchAll(/idVendor}=="(\w+)", ATTRS{idProduct}=="([\w|]+)", TAG\+="uaccess"/g)];
  const covered = rules.flatMap(([, vendor, products]) =>
    products.split('|').map((product) => [parseInt(vendor, 16), parseInt(product, 16)]),
  );
  const known = modules.flatMap(
    ({ spec: { links } }) => links.usb?.productIds.map((id) => [links.usb.vendorId, id]) ?? [],
  );
  expect(covered.sort()).toEqual(known.sort());
  expect(remedy).not.toContain('#');
});
