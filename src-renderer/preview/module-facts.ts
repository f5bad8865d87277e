import { msg, type LinkSpecs, type ModuleSpec, type Words } from '@vfd-studio/protocol';
import { t } from '../language/index.ts';

const LINK_NAMES: Record<keyof LinkSpecs, Words> = {
  usb: 'USB',
  serial: msg`Serial`,
  i2c: 'I²C',
  parallel: msg`Parallel`,
  synchronous: msg`Synchronous`,
};

/** Such as `256 × 64 dots` or `20 × 4 characters`. */
export function sizeInWords({ width, height, glass: { cell } }: ModuleSpec): string {
  return cell ? t`${width / cell.width} × ${height / cell.height} characters` : t`${width} × ${height} dots`;
}

/** From the first dot's edge to the last one's. */
export function millimetres({ width, height, glass }: ModuleSpec): { width: number; height: number } {
  const span = (dots: number, size: number, pitch: number, cellDots = 1, cellPitch = pitch): number =>
    (dots / cellDots - 1) * cellPitch + (cellDots - 1) * pitch + size;
  return {
    width: span(width, glass.dotWidth, glass.pitchX, glass.cell?.width, glass.cell?.pitchX),
    height: span(height, glass.dotHeight, glass.pitchY, glass.cell?.height, glass.cell?.pitchY),
  };
}

export function linkNames({ links }: ModuleSpec): Words[] {
  return Object.entries(LINK_NAMES).flatMap(([link, name]) => (link in links ? name : []));
}
