import type { FirmataWiring, LinkCost, Parity, Picture, Step, Words } from '@vfd-studio/protocol';

/** I²C carries no replies, so each flash operation is followed by a wait. */
export interface FlashWait {
  readonly flashWaitMs?: number;
}

/** No datasheet gives the time of a flash operation, so this errs on the long side. */
export const DEFAULT_FLASH_WAIT_MS = 5000;

export interface SerialTarget {
  readonly kind: 'serial';
  readonly path: string;
  readonly baud?: number;
  readonly parity?: Parity;
  /** A serial bridge's id. A module with no serial port of its own takes its first. */
  readonly bridge?: string;
}

/** Where commands go. */
export type Target =
  | { readonly kind: 'virtual' }
  | SerialTarget
  | ({ readonly kind: 'firmata'; readonly path: string } & FirmataWiring & FlashWait)
  | ({ readonly kind: 'i2c'; readonly bus: number } & FlashWait)
  | { readonly kind: 'usb'; readonly path?: string };

/** One kind of USB serial adapter, by four hex digits each. */
export interface AdapterKind {
  readonly vendorId: string;
  readonly productId: string;
}

export interface PortInfo {
  readonly kind: 'serial' | 'usb';
  readonly path: string;
  readonly label: string;
  /** Known only for USB modules. */
  readonly moduleId?: string;
  /** A serial port of the computer itself, which is listed whether or not anything is plugged in. */
  readonly builtIn?: true;
  /** Known only for a serial port on USB. */
  readonly adapter?: AdapterKind;
}

export interface Connection {
  readonly moduleId: string;
  readonly target: Target;
  /** The module's wire that the link carries. */
  readonly wireId: string;
  readonly label: Words;
  /** Absent where the module or the link cannot reply. */
  readonly firmwareId?: string;
}

export interface Progress {
  readonly label: Words;
  readonly sentBytes: number;
  readonly totalBytes: number;
  /** An estimate. Absent where there is none. */
  readonly remainingMs?: number;
}

export interface SendResult {
  readonly bytes: number;
  /** `answered`: the module replied after the last byte. `sent`: the bytes left, and no more is known. */
  readonly confirmed: 'answered' | 'sent';
}

export interface MirrorResult extends SendResult {
  /** How long the update holds the link: its bytes and its execution times. */
  readonly linkMs: number;
}

/** What Live mode wants on the glass: dots, sent as a change from the last ones, or steps, sent whole. */
export type Screen = { readonly still: Picture } | { readonly steps: readonly Step[] };

/** Bytes that crossed a link. */
export interface Traffic {
  /** As the application sees it. */
  readonly direction: 'sent' | 'received';
  /** A host's bytes are commands on `wireId`, a module's are bare replies. While listening, the application is the module. */
  readonly from: 'host' | 'module';
  /** From an arbitrary start. It never falls, and counts the waits that the virtual display skips. */
  readonly atMs: number;
  readonly moduleId: string;
  readonly wireId: string;
  readonly bytes: Uint8Array;
}

/** What the virtual display shows at one moment. */
export interface VirtualGlass {
  readonly picture: Picture;
  /** 0 to 1. */
  readonly brightness: number;
  readonly showsStandIns: boolean;
}

export interface DeviceCalls {
  /** Sends nothing to any port. */
  listPorts(): Promise<PortInfo[]>;
  /** Closes the connection before it, opens this one and checks the module's ID. */
  connect(moduleId: string, target: Target): Promise<Connection>;
  /** The Arduino wiring last tried on each of the module's buses, newest first. */
  listWirings(moduleId: string): Promise<FirmataWiring[]>;
  disconnect(): Promise<void>;
  /** What sending these steps would take. Opens nothing. The time is an estimate. */
  planSend(
    moduleId: string,
    target: Target,
    steps: readonly Step[],
  ): Promise<{ bytes: number; expectedMs: number }>;
  send(steps: readonly Step[]): Promise<SendResult>;
  /** Stops `send` after the command under way, which then fails as `cancelled`. */
  cancelSend(): Promise<void>;
  /** Resolves once this screen, or a later one that replaced it while it waited, is on the device. */
  mirror(screen: Screen): Promise<MirrorResult>;
  /** What a player should plan its updates by. Opens nothing. */
  linkCost(moduleId: string, target: Target): Promise<LinkCost>;
  /** Sends the steps and gives the bytes that the module sent back: too few, or none, if it stayed silent. */
  exchange(steps: readonly Step[]): Promise<Uint8Array>;
  /** Null unless the virtual display is connected. */
  lookAtVirtual(): Promise<VirtualGlass | null>;
  /** Switches the virtual display off and on again. It keeps what is in flash. */
  powerCycleVirtual(): Promise<void>;
  /** Switches the `traffic` event on or off. It starts off. */
  watchTraffic(on: boolean): Promise<void>;
  /** Acts as a module on a serial port, beside any connection, and reports through `traffic`. */
  listen(moduleId: string, target: SerialTarget): Promise<Connection>;
  stopListening(): Promise<void>;
}

export interface DeviceEvents {
  portsChanged: PortInfo[];
  progress: Progress;
  /** Whether any upload to a real device is under way, from Send or from production. */
  uploadingChanged: boolean;
  /** A batch, oldest first. */
  traffic: Traffic[];
  listeningLost: { readonly message: Words; readonly remedy: Words };
  connectionLost: { readonly message: Words; readonly remedy: Words };
}
