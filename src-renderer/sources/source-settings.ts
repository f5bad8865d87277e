import type { LiveSettings, PemFile, SourceKind, SourceSettings } from '@vfd-studio/api';

/** What is never stored and never copied. */
export interface Secrets {
  token: string;
  password: string;
  key?: PemFile;
}

export const usesTls = (url: string): boolean => /^\s*mqtts:/i.test(url);

/** The dialog's entries as the sources take them: an empty entry is absent. */
export function sourceSettings(
  kinds: readonly SourceKind[],
  { http, mqtt }: LiveSettings,
  { token, password, key }: Secrets,
): SourceSettings {
  return {
    ...(kinds.includes('http') && {
      http: { host: http.host.trim() || undefined, port: http.port, token: token || undefined },
    }),
    ...(kinds.includes('mqtt') && {
      mqtt: {
        url: mqtt.url.trim(),
        username: mqtt.username || undefined,
        password: password || undefined,
        ...(usesTls(mqtt.url) && { ca: mqtt.ca?.pem, certificate: mqtt.certificate?.pem, key: key?.pem }),
        topics: mqtt.topics.map((row) => ({ ...row, key: row.key || undefined })),
      },
    }),
    ...(kinds.includes('system') && { system: true }),
  };
}
