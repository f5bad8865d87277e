import { msg } from '../../../message.ts';
import { HEIGHT, WIDTH } from '../spec.ts';
import { areaAt, dark, flashImage, pointAt, show, viewOf } from './memory.ts';
import type { Area, Handlers, Machine, Style } from './state.ts';

const NONE_SELECTED = msg`A BMP box command was ignored, because no BMP box is selected.`;
const NOT_SELECTED_AGAIN = msg`A BMP box was set but not selected again, so a module may use its earlier place and size.`;

function inSelectedBox(machine: Machine, act: (area: Area, style: Style) => void): void {
  const { bitmapBoxes, selectedBitmapBox } = machine.ram;
  const box = bitmapBoxes[selectedBitmapBox - 1];
  if (machine.ram.setSinceSelected.bitmap) machine.warn(NOT_SELECTED_AGAIN);
  if (box?.area) act(box.area, box.style);
  else machine.warn(box ? msg`BMP box ${selectedBitmapBox} is used before it is defined.` : NONE_SELECTED);
}

export const bitmapBoxHandlers: Handlers<
  | 'defineBitmapBox'
  | 'selectBitmapBox'
  | 'clearBitmapBox'
  | 'setBitmapBoxStyle'
  | 'copyDataToBox'
  | 'copyFlashToBox'
  | 'writeBitmapBox'
> = {
  defineBitmapBox(machine, command) {
    const area = areaAt(command);
    machine.ram.setSinceSelected.bitmap ||= command.box === machine.ram.selectedBitmapBox;
    Object.assign(machine.ram.bitmapBoxes[command.box - 1] ?? {}, { area });
    if (area.x + area.width > WIDTH || area.y + area.rows * 8 > HEIGHT) {
      machine.warn(msg`BMP box ${command.box} reaches past the screen.`);
    }
  },

  selectBitmapBox({ ram }, { box }) {
    const selected = ram.bitmapBoxes[ram.selectedBitmapBox - 1];
    // 4-3-4. Removing the selection also removes its style.
    if (box === 0 && selected) selected.style = 'normal';
    ram.selectedBitmapBox = box;
    ram.setSinceSelected.bitmap = false;
  },

  setBitmapBoxStyle(machine, { style }) {
    const box = machine.ram.bitmapBoxes[machine.ram.selectedBitmapBox - 1];
    if (box) box.style = style;
    else machine.warn(NONE_SELECTED);
  },

  clearBitmapBox: (machine) => inSelectedBox(machine, (area) => show(machine.ram, area, dark)),

  copyDataToBox(machine, { address }) {
    const { ram } = machine;
    inSelectedBox(machine, (area, style) => {
      show(ram, area, viewOf(ram.data, pointAt(address)), style);
      ram.standIns.window ||= ram.standIns.data;
    });
  },

  copyFlashToBox(machine, source) {
    inSelectedBox(machine, (area, style) =>
      show(machine.ram, area, flashImage(machine.flash, source), style),
    );
  },

  writeBitmapBox(machine, { data }) {
    inSelectedBox(machine, (area, style) => {
      const room = area.width * area.rows;
      const count = Math.min(data.length, room);
      // 4-3-7. What does not fit overwrites the last address, so the final byte stays there.
      const byte = (index: number): number => data[index === room - 1 ? data.length - 1 : index] ?? 0;
      const width = Math.floor(count / area.rows);
      const lastColumn = { ...area, x: area.x + width, width: 1, rows: count % area.rows };
      show(machine.ram, { ...area, width }, (x, row) => byte(x * area.rows + row), style);
      show(machine.ram, lastColumn, (_, row) => byte(width * area.rows + row), style);
      if (data.length > room)
        machine.warn(msg`A write is ${data.length - room} bytes larger than its BMP box.`);
    });
  },
};
