import { fileURLToPath } from 'node:url';

const inRepository = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Bundles and tests read the workspaces' sources, so nothing has to be built first. */
export const alias: Record<string, string> = {
  '@vfd-studio/protocol': inRepository('packages/protocol/src/index.ts'),
  '@vfd-studio/design': inRepository('packages/design/src'),
  '@vfd-studio/api': inRepository('src-api/index.ts'),
};
