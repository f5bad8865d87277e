/** Hues from blue round to amber. Blue-green is left to the phosphor. */
const HUES = [255, 305, 65, 350, 280, 35];

export const tint = (index: number): string => `oklch(0.68 0.12 ${HUES[index % HUES.length]})`;
export const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
