export type { FlipDirection, Turn } from './raster-transforms.ts';
export { cropCanvas, resizeCanvas } from './canvas.ts';
export { transformFloating, wholeLayer, type Transform } from './transform.ts';
