import fc from 'fast-check';

// A fixed seed makes a failure repeatable; VFD_SEED explores further.
fc.configureGlobal({ seed: Number(process.env.VFD_SEED ?? 1212) });
