export { looksLikeReports, readCapture, type Capture, type CaptureFormat } from './capture.ts';
export * from './console.ts';
export type { GlassShot } from './glass.ts';
export { Replay, type Moment } from './replay.ts';
export { Trace, type TraceRow, type TraceTiming } from './trace.ts';
