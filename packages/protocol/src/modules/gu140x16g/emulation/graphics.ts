import { charset, romGlyph } from '../charset.ts';
import type { GraphicsCommand } from '../commands.ts';
import { drawnAreas, imageDot } from '../image.ts';
import { HEIGHT, WIDTH } from '../spec.ts';
import type { Screen } from './screen.ts';

type Named<Name> = Extract<GraphicsCommand, { name: Name }>;

/** The extended commands, which draw straight on the screen. */
export class Graphics {
  readonly #screen: Screen;
  #cursor = { x: 0, y: 7 };
  #font = '5x7';
  #spacing = 1;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  apply(command: GraphicsCommand): void {
    if (command.name === 'setGraphicCursor') this.#cursor = { x: command.x, y: command.y };
    else if (command.name === 'setFont') this.#font = command.font === 'mini (a)' ? 'mini' : command.font;
    else if (command.name === 'setSpacing') this.#spacing = command.dots;
    else if (command.name === 'drawArea') this.#drawArea(command);
    else this.#writeImage(command);
  }

  /** False once the cursor has left the screen: text does not wrap. */
  write(code: number): boolean {
    const { x, y } = this.#cursor;
    if (x >= WIDTH) return false;
    // A stand-in's cell already holds one dot of spacing and the cursor's row.
    const glyph = romGlyph(this.#font, code);
    const next = x + glyph.width - 1 + this.#spacing;
    const cell = { x1: x, y1: y - glyph.height + 1, x2: next - 1, y2: y - 1 };
    this.#screen.write(cell, glyph, charset.characterOf(code, this.#font) ?? '\ufffd');
    this.#screen.showsStandIns = true;
    this.#cursor.x = next;
    return true;
  }

  #drawArea(area: Named<'drawArea'>): void {
    const { x1, y1, x2, y2, action } = area;
    if (action === 'fill' || action === 'clear') this.#screen.forgetText(area);
    this.#screen.paint(area, (x, y, wasLit) => {
      if (action === 'invert') return !wasLit;
      if (action === 'fill' || action === 'clear') return action === 'fill';
      return x === x1 || x === x2 || y === y1 || y === y2 ? action === 'outline' : wasLit;
    });
  }

  #writeImage(image: Named<'writeImage'>): void {
    const [right, bottom] = [Math.min(image.x2, WIDTH - 1), Math.min(image.y2, HEIGHT - 1)];
    const { dots } = this.#screen.picture;
    const vertical = image.order === 'V' || image.order === 'v';
    const stride = vertical ? WIDTH : 1;
    image.data.forEach((byte, index) => {
      const first = imageDot(image, index, 7);
      if (!first) return;
      const count = Math.min(8, 1 + (vertical ? bottom - first.y : right - first.x));
      const start = first.y * WIDTH + first.x;
      for (let dot = 0; dot < count; dot++) dots[start + dot * stride] = ((byte >> (7 - dot)) & 1) * 255;
    });
    for (const area of drawnAreas(image, image.data.length)) this.#screen.forgetText(area);
  }
}
