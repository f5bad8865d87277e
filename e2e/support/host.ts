/** Electron only on request, so that the binary that `npm start` fetches does not change what the tests do. */
export function chooseTestHost(env: NodeJS.ProcessEnv): 'browser' | 'electron' {
  const host = env.VFD_STUDIO_TEST_HOST || 'browser';
  if (host === 'browser' || host === 'electron') return host;
  throw new Error(`VFD_STUDIO_TEST_HOST is "${host}". Set it to browser or electron.`);
}

export const HOST = chooseTestHost(process.env);
