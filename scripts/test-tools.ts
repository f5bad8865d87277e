export type TestTool = 'chromium' | 'socat';

export interface System {
  readonly isRoot: boolean;
  hasProgram(name: string): boolean;
  /** Whether sudo works without asking for a password. */
  canSudo(): boolean;
}

export interface Installation {
  readonly command: string;
  /** Whether this user may run it without being asked for anything. */
  readonly permitted: boolean;
}

const PLAYWRIGHT_CHROMIUM = 'npx playwright install chromium';

/** Each system's steps; the packages' names follow the last. */
const PACKAGE_INSTALLERS: Readonly<Record<string, readonly string[]>> = {
  'apt-get': ['apt-get update', 'apt-get install -y'],
  dnf: ['dnf install -y'],
  pacman: ['pacman -S --needed --noconfirm'],
  zypper: ['zypper install -y'],
  apk: ['apk add'],
};

function asRoot(steps: readonly string[], packages: readonly string[], system: System): Installation {
  const line = steps.map((step) => (system.isRoot ? step : `sudo ${step}`)).join(' && ');
  return { command: `${line} ${packages.join(' ')}`, permitted: system.isRoot || system.canSudo() };
}

/** The one command that installs the missing tools, or null where none is known. */
export function planInstallation(missing: readonly TestTool[], system: System): Installation | null {
  const steps = Object.entries(PACKAGE_INSTALLERS).find(([program]) => system.hasProgram(program))?.[1];
  if (steps) return asRoot(steps, missing, system);
  if (missing.includes('socat') && !system.hasProgram('brew')) return null;
  const commands = missing.map((tool) => (tool === 'socat' ? 'brew install socat' : PLAYWRIGHT_CHROMIUM));
  return { command: commands.join(' && '), permitted: true };
}

/**
 * Debian's fonts and programs that the tests compare with or talk to, each with a file that shows it is installed.
 * Their tests skip without them.
 */
const REFERENCE_PACKAGES = {
  'xfonts-base': '/usr/share/fonts/X11/misc/6x13.pcf.gz',
  'xfonts-terminus': '/usr/share/fonts/X11/misc/ter-u16n_unicode.pcf.gz',
  'fonts-terminus-otb': '/usr/share/fonts/opentype/terminus/terminus-normal.otb',
  'console-setup-linux': '/usr/share/consolefonts/Lat15-Fixed16.psf.gz',
  'python3-freetype': '/usr/lib/python3/dist-packages/freetype',
  'sigrok-cli': '/usr/bin/sigrok-cli',
  'gcc-avr': '/usr/bin/avr-gcc',
  'avr-libc': '/usr/lib/avr/include/avr/io.h',
  'arduino-core-avr': '/usr/share/arduino/hardware/arduino/avr/cores/arduino/Arduino.h',
  'libsimavr-dev': '/usr/include/simavr/sim_avr.h',
  mosquitto: '/usr/sbin/mosquitto',
} as const;

/** The command that installs the missing ones, or null if none is missing or this is not Debian or Ubuntu. */
export function planReferences(system: System, hasFile: (path: string) => boolean): Installation | null {
  const missing = Object.entries(REFERENCE_PACKAGES).flatMap(([name, file]) => (hasFile(file) ? [] : [name]));
  if (missing.length === 0 || !system.hasProgram('apt-get')) return null;
  // The console's packages would otherwise ask about the keyboard.
  const install = 'env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends';
  const installation = asRoot(['apt-get update', install], missing, system);
  if (!missing.includes('mosquitto') || !hasFile('/run/systemd/system')) return installation;
  // Debian starts a broker as it installs it, and the tests start their own.
  const stop = asRoot(['systemctl disable --now'], ['mosquitto'], system);
  return { ...installation, command: `${installation.command} && ${stop.command}` };
}
