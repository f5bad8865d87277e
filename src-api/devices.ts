import type { FirmataWiring, Parity, Picture, Step } from '@vfd-studio/protocol';

/** I²C carries no replies, so each flash operation is followed by a wait. */
export interface FlashWait {
  readonly flashWaitMs?: number;
}

/** No datasheet gives the time of a flash operation, so this errs on the long side. */
export const DEFAULT_FLASH_WAIT_MS = 5000;

/** Where commands go. */
export type Target =
  | { readonly kind: 'virtual' }
  | { readonly kind: 'serial'; readonly path: string; readonly baud?: number; readonly parity?: Parity }
  | ({ readonly kind: 'firmata'; readonly path: string } & FirmataWiring & FlashWait)
  | ({ readonly kind: 'i2c'; readonly bus: number } & FlashWait)
  | { readonly kind: 'usb'; readonly path?: string };

export interface PortInfo {
  readonly kind: 'serial' | 'usb';
  readonly path: string;
  readonly label: string;
  /** Known only for USB modules. */
  readonly moduleId?: string;
}

export interface Connection {
  readonly moduleId: string;
  readonly target: Target;
  readonly label: string;
  /** Absent where the module or the link cannot reply. */
  readonly firmwareId?: string;
}

export interface Progress {
  readonly label: string;
  readonly sentBytes: number;
  readonly totalBytes: number;
}

export interface SendResult {
  readonly bytes: number;
  /** `answered`: the module replied after the last byte. `sent`: the bytes left, and no more is known. */
  readonly confirmed: 'answered' | 'sent';
}

/** What Live mode wants on the glass: dots, sent as a change from the last ones, or steps, sent whole. */
export type Screen = { readonly still: Picture } | { readonly steps: readonly Step[] };

export interface DeviceCalls {
  /** Sends nothing to any port. */
  listPorts(): Promise<PortInfo[]>;
  /** Closes the connection before it, opens this one and checks the module's ID. */
  connect(moduleId: string, target: Target): Promise<Connection>;
  disconnect(): Promise<void>;
  send(steps: readonly Step[]): Promise<SendResult>;
  /** Stops `send` after the command under way, which then fails as `cancelled`. */
  cancelSend(): Promise<void>;
  /** Resolves once this screen, or a later one that replaced it while it waited, is on the device. */
  mirror(screen: Screen): Promise<SendResult>;
}

export interface DeviceEvents {
  portsChanged: PortInfo[];
  progress: Progress;
  connectionLost: { readonly message: string; readonly remedy: string };
}
