import { MARGIN_DOTS, type GlassGeometry } from './glass-geometry.ts';

const HALO = { radius: 1, gain: 0.2 };
/** Two passes of this radius fade out just inside the margin. */
const HAZE = { radius: MARGIN_DOTS / 2, gain: 0.24 };

/** A running mean along each row. The result is transposed, so a second call blurs the other way. */
function blurRows(from: Float32Array, to: Float32Array, width: number, radius: number): void {
  const height = from.length / width;
  const share = 1 / (2 * radius + 1);
  for (let y = 0; y < height; y++) {
    const row = y * width;
    let sum = 0;
    for (let x = 0; x < radius; x++) sum += from[row + x] ?? 0;
    for (let x = 0; x < width; x++) {
      if (x + radius < width) sum += from[row + x + radius] ?? 0;
      to[x * height + y] = sum * share;
      if (x >= radius) sum -= from[row + x - radius] ?? 0;
    }
  }
}

/** The light that the glass scatters. It is smooth, so one sample a dot pitch is enough. */
export class Bloom {
  readonly width: number;
  readonly height: number;
  readonly samples: Float32Array;
  private readonly haze: Float32Array;
  private readonly transposed: Float32Array;
  private readonly columns: number[];
  private readonly rows: number[];

  constructor({ x, y }: GlassGeometry) {
    this.width = Math.ceil(x.length / x.pitch) + 1;
    this.height = Math.ceil(y.length / y.pitch) + 1;
    this.samples = new Float32Array(this.width * this.height);
    this.haze = new Float32Array(this.samples.length);
    this.transposed = new Float32Array(this.samples.length);
    this.columns = x.starts.map((start) => Math.round(start / x.pitch));
    this.rows = y.starts.map((start) => Math.round(start / y.pitch));
  }

  /** `lightOf` gives the light of each value that a dot can have. */
  scatter(dots: Uint8Array, lightOf: Float32Array): void {
    const { samples, haze, columns } = this;
    samples.fill(0);
    let dot = 0;
    for (const row of this.rows) {
      for (const column of columns) samples[row * this.width + column] = lightOf[dots[dot++] ?? 0] ?? 0;
    }
    this.blur(samples, haze, HAZE.radius);
    this.blur(haze, haze, HAZE.radius);
    this.blur(samples, samples, HALO.radius);
    for (let i = 0; i < samples.length; i++) {
      const scattered = (samples[i] ?? 0) * HALO.gain + (haze[i] ?? 0) * HAZE.gain;
      // Compressed, so that a thin line has a halo and a lit area keeps the gaps between its dots.
      samples[i] = (2.6 * scattered) / (1 + 5.2 * Math.max(scattered, 0));
    }
  }

  private blur(from: Float32Array, to: Float32Array, radius: number): void {
    blurRows(from, this.transposed, this.width, radius);
    blurRows(this.transposed, to, this.height, radius);
  }
}
