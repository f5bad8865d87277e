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

/** The one command that installs the missing tools, or null where none is known. */
export function planInstallation(missing: readonly TestTool[], system: System): Installation | null {
  const steps = Object.entries(PACKAGE_INSTALLERS).find(([program]) => system.hasProgram(program))?.[1];
  if (steps) {
    const line = steps.map((step) => (system.isRoot ? step : `sudo ${step}`)).join(' && ');
    return { command: `${line} ${missing.join(' ')}`, permitted: system.isRoot || system.canSudo() };
  }
  if (missing.includes('socat') && !system.hasProgram('brew')) return null;
  const commands = missing.map((tool) => (tool === 'socat' ? 'brew install socat' : PLAYWRIGHT_CHROMIUM));
  return { command: commands.join(' && '), permitted: true };
}
