import { VfdError } from '@vfd-studio/protocol';

export interface HostRequest {
  readonly host?: 'electron' | 'browser';
  /** Whether to open a window, rather than only print the address. */
  readonly open: boolean;
}

export interface Machine {
  readonly hasScreen: boolean;
  findElectron(): string | undefined;
  downloadElectron(): Promise<string | undefined>;
}

interface BrowserChoice {
  readonly host: 'browser';
  /** Why Electron is not used, unless the user asked for that. */
  readonly reason?: string;
}

export type HostChoice = BrowserChoice | { readonly host: 'electron'; readonly binary: string };

/** Electron where it can run, else the browser host and the reason why. */
export async function chooseHost({ host, open }: HostRequest, machine: Machine): Promise<HostChoice> {
  if (host === 'browser' || (host === undefined && !open)) return { host: 'browser' };
  if (!machine.hasScreen) return withoutElectron(host, 'there is no screen');
  const binary = machine.findElectron() ?? (await machine.downloadElectron());
  return binary ? { host: 'electron', binary } : withoutElectron(host, 'Electron could not be downloaded');
}

export function withoutElectron(wanted: HostRequest['host'], reason: string): BrowserChoice {
  if (wanted !== 'electron') return { host: 'browser', reason };
  throw new VfdError('device', `VFD Studio cannot open in Electron: ${reason}.`, 'Use --host browser.');
}
