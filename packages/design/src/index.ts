export * from './project/schema.ts';
export * from './raster/raster.ts';
export * from './raster/source-image.ts';
export * from './compile/compiled.ts';
