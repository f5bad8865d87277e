/** Where live values come from. These are flags or the user's settings, and never part of a project. */
export interface SourceSettings {
  readonly http?: { readonly host?: string; readonly port: number; readonly token?: string };
  readonly mqtt?: {
    /** Its path is the prefix of the topics. */
    readonly url: string;
    readonly username?: string;
    readonly password?: string;
    /** In PEM: the authority to trust, and this client's own certificate and key. */
    readonly ca?: string;
    readonly certificate?: string;
    readonly key?: string;
    /** Any topic can give a field: its whole payload, or the dotted `key` of its JSON. */
    readonly topics?: readonly { readonly field: string; readonly topic: string; readonly key?: string }[];
  };
  /** This computer's own figures. */
  readonly system?: boolean;
}
