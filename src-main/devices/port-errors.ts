import { msg, VfdError, type Words } from '@vfd-studio/protocol';
import udevRules from '../../build/70-vfd-studio.rules?raw';
import { errorText } from '../system/disk-errors.ts';

type Remedies = Readonly<Record<'linux' | 'darwin' | 'win32', Words>>;

/** The rule that the installers ship, without its comments. */
const UDEV_RULE = udevRules.replace(/^#.*/gm, '').trim();

const CLOSE_OTHERS = msg`Close the program that has it open, such as a serial terminal or another VFD Studio`;
const FIND_PORTS = msg`Check the cable, then run "vfd ports" to see what is there`;

const MISSING: Remedies = {
  linux: msg`${FIND_PORTS}. A USB adapter is usually /dev/ttyUSB0 or /dev/ttyACM0.`,
  darwin: msg`${FIND_PORTS}. A USB adapter is usually /dev/tty.usbserial-…, and some need their maker's driver.`,
  win32: msg`${FIND_PORTS}. Device Manager shows the COM number under Ports, and marks a missing driver.`,
};

const BUSY: Remedies = {
  linux: msg`${CLOSE_OTHERS}; "fuser -v" with the port's path names it. ModemManager may hold a new port for a while.`,
  darwin: msg`${CLOSE_OTHERS}; "lsof" with the port's path names it.`,
  win32: msg`${CLOSE_OTHERS}. If none has, unplug the adapter and plug it in again.`,
};

const FORBIDDEN: Remedies = {
  linux: msg`Run "sudo usermod -aG dialout $USER" (the group is uucp on Arch Linux), then log out and in again.`,
  darwin: msg`Allow the accessory and its driver in System Settings, under Privacy & Security.`,
  win32: msg`Ask an administrator to let your account use COM ports.`,
};

const remedyFor = (remedies: Remedies, platform: NodeJS.Platform): Words =>
  platform === 'darwin' || platform === 'win32' ? remedies[platform] : remedies.linux;

export const causeOf = (error: unknown): string =>
  errorText(error)
    .replace(/^Error:? /, '')
    .split('\n')[0] ?? '';

export const notAPortError = (path: string, platform: NodeJS.Platform, cause?: unknown): VfdError =>
  new VfdError('device', msg`${path} is not a serial port.`, remedyFor(MISSING, platform), { cause });

/** serialport gives no error codes, only the system's words. */
export function serialOpenError(path: string, cause: unknown, platform: NodeJS.Platform): VfdError {
  const words = causeOf(cause).replace(path, '');
  const failure = (message: Words, remedies: Remedies): VfdError =>
    new VfdError('device', message, remedyFor(remedies, platform), { cause });

  if (/no such (file|device)|file not found|not a directory|error code 3$/i.test(words)) {
    return failure(msg`There is no serial port at ${path}.`, MISSING);
  }
  // Windows answers "Access denied" for a port that is merely open elsewhere.
  if (/busy|cannot lock|access denied/i.test(words)) return failure(msg`${path} is in use.`, BUSY);
  if (/permission denied|not permitted/i.test(words)) {
    return failure(msg`You do not have permission to open ${path}.`, FORBIDDEN);
  }
  if (/inappropriate ioctl|is a directory/i.test(words)) return notAPortError(path, platform, cause);
  return failure(msg`${path} could not be opened: ${causeOf(cause)}.`, MISSING);
}

export function usbOpenError(path: string, cause: unknown, platform: NodeJS.Platform): VfdError {
  const remedies: Remedies = {
    linux: msg`Put the line ${UDEV_RULE} in /etc/udev/rules.d/70-vfd-studio.rules, run "sudo udevadm control --reload", and plug the module in again.`,
    darwin: msg`${CLOSE_OTHERS}, or allow VFD Studio under Privacy & Security, Input Monitoring.`,
    win32: msg`${CLOSE_OTHERS}, or plug the module in again.`,
  };
  const message = msg`The USB module at ${path} could not be opened: ${causeOf(cause)}.`;
  return new VfdError('device', message, remedyFor(remedies, platform), { cause });
}

export function lostError(label: Words, cause?: unknown): VfdError {
  return new VfdError(
    'device',
    msg`The connection to ${label} was lost.`,
    msg`Check the cable and the power supply, then connect and send again.`,
    { cause },
  );
}
