export { checkProject } from './check.ts';
export { compileProject, compileScene } from './compile.ts';
export {
  exportFileName,
  exportProject,
  exportSettings,
  exportValues,
  type ExportedFile,
} from './export/export-project.ts';
export type { ExportValues, FolderFiles } from './export/exporter.ts';
export { FILE_LIST, readFileList, textChecksum } from './export/folder.ts';
export { encodePng } from './export/formats/png.ts';
export { exportedCanvases } from './export/options.ts';
export { EXPORTERS, getExporter } from './export/registry.ts';
export {
  powerAfter,
  powerOnSteps,
  powerWaitMs,
  setBrightnessSteps,
  type PowerState,
} from './hardware/controls.ts';
export { testPatterns } from './hardware/patterns.ts';
export { checkObstacle, hardwareReport, type CheckAnswer } from './hardware/report.ts';
export { readCapture, recogniseCapture, type Capture, type CaptureChoices } from './inspect/capture.ts';
export { CAPTURE_FORMATS, CAPTURE_READERS, type CaptureFormat } from './inspect/captures/formats.ts';
export type { CaptureNote } from './inspect/captures/log.ts';
export {
  blankForm,
  commandFromForm,
  commandsFromHex,
  consoleSteps,
  fieldLabel,
  type CommandForm,
} from './inspect/console.ts';
export type { GlassShot } from './inspect/glass.ts';
export { playCapture, type Played } from './inspect/play-capture.ts';
export { Replay, type Moment } from './inspect/replay.ts';
export { Trace, type TraceRow, type TraceTiming } from './inspect/trace.ts';
export { counterFrom, counterValue, type Counter } from './job/counter.ts';
export { createJob, previewOf } from './job/create.ts';
export { isJobFile, parseJob, serializeJob } from './job/file.ts';
export { JOB_EXTENSION, type Job } from './job/job.ts';
export { jobSteps } from './job/steps.ts';
export type { GlassCare } from './live/glass-care.ts';
export { LiveValues } from './live/live-values.ts';
export { isMemoryProblem, mergeRuns, parseAddress, pictureRuns, type PictureRun } from './memory-map.ts';
export { needsHost, projectNeedsHost } from './needs-host.ts';
export { createHostPlayer, type HostPlayer, type HostUpdate } from './player/host-player.ts';
export { sceneAlone } from './player/playhead.ts';
export { erasedBy, stepWords } from './step-words.ts';
export { storageSteps } from './user-character-storage.ts';
