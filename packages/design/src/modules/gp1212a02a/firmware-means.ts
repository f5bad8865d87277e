import { gp1212a02a, msg, type Gp1212a02aCommand, type Message } from '@vfd-studio/protocol';
import { writeSteps } from '../../compile/bursts.ts';
import { CProgram } from '../../compile/c-program.ts';
import { stepsOf } from '../../compile/hardware-kit.ts';
import type { FirmwareMeans, Offer } from '../../compile/owners.ts';
import type { ItemOf } from '../../model/items/kinds.ts';
import { nearestOf } from '../../model/snap.ts';
import type { Named } from './commands/common.ts';
import { defineBitmapBox, scrollCommands, showClock } from './scene/boxes.ts';
import { eviction } from './scene/eviction.ts';

const { layout } = gp1212a02a.spec;
const DATA_WIDTH = layout.scroll.own?.widths.data ?? 0;

/** The statement that sends these commands. */
const sending = (program: CProgram, kind: string, of: string, commands: Gp1212a02aCommand[]): string =>
  `send_bursts(display, ${writeSteps(program, program.name(kind, of), stepsOf(...commands))});`;

const when = (condition: string, ...statements: string[]): string[] => [
  `if (${condition}) {`,
  ...statements.map((line) => `  ${line}`),
  '}',
];

function placeOf(program: CProgram, { item, area }: Offer): string {
  return program.constant('area', item.name, [area.x, area.y, area.width, area.height]);
}

/** It scrolls dots from data memory, for a text too, so no user character of an earlier owner can get in its way. */
function scroll(program: CProgram, offer: Offer, item: ItemOf<'scroll'>): FirmwareMeans | Message {
  if (offer.widest > DATA_WIDTH)
    return msg`It can be ${offer.widest} dots long, and the module scrolls ${DATA_WIDTH} from its data memory.`;
  const stop = sending(program, 'stop', item.name, [{ name: 'stopScroll' }]);
  const commands = scrollCommands({ ...item, source: 'data' }, []);
  const define = sending(program, 'define', item.name, commands.slice(0, -1));
  const start = sending(program, 'start', item.name, commands.slice(-1));
  const store = `store_scroll(display, &${placeOf(program, offer)}, ${item.msPerDot}, ${offer.passMs});`;
  const isOther = ['is_new', ...offer.changed].join(' || ');
  const changed = 'now->ms < shown->ms';
  return {
    holds: offer.shows,
    changed,
    send: [
      ...when(isOther, stop, define, store, start).slice(0, -1),
      `} else if (${changed}) { /* the scene begins again */`,
      ...when('', stop, start).slice(1),
    ],
    release: [stop],
  };
}

function clock(program: CProgram, { shows }: Offer, item: ItemOf<'clock'>): FirmwareMeans {
  const show = showClock(item);
  return {
    holds: (view) => `${shows(view)} && ${view}->has_time`,
    send: [
      'if (is_new || now->week_minute != shown->week_minute) set_module_clock(display);',
      `if (is_new) ${sending(program, 'show', item.name, [...eviction([show]), show])}`,
    ],
    release: [sending(program, 'hide', item.name, [{ name: 'hideClock' }])],
  };
}

function picture(program: CProgram, offer: Offer, item: ItemOf<'picture'>): FirmwareMeans {
  const box =
    offer.scene.items
      .filter((one) => one.kind === 'picture' && one.visible && one.sendAs === 'module')
      .indexOf(item) + 1;
  const cycleMs = nearestOf(layout.blinkMs, offer.scene.blinkMs) as Named<'setBlink'>['cycleMs'];
  const blinks = item.style === 'blink';
  program.uses.add('BOXES');
  const select = sending(program, 'select', item.name, [
    ...(blinks ? [{ name: 'setBlink', cycleMs } as const] : []),
    defineBitmapBox(box, item),
    { name: 'selectBitmapBox', box },
    // Reversed dots are painted so already.
    { name: 'setBitmapBoxStyle', style: blinks ? 'blink' : 'normal' },
  ]);
  const fill = `fill_box(display, &${placeOf(program, offer)});`;
  const leave = sending(program, 'leave', item.name, [{ name: 'selectBitmapBox', box: 0 }]);
  return { holds: offer.shows, send: when(['is_new', ...offer.changed].join(' || '), select, fill, leave) };
}

/** The scroll box always pays. The clock and a BMP box cost more than their dots, so they are for items that insist. */
export function firmwareMeans(program: CProgram, offer: Offer): FirmwareMeans | Message {
  const { item } = offer;
  if (item.kind === 'scroll') return scroll(program, offer, item);
  if (item.sendAs === 'module' && item.kind === 'clock') return clock(program, offer, item);
  if (item.sendAs === 'module' && item.kind === 'picture') return picture(program, offer, item);
  return msg`In firmware, its changed dots cost fewer bytes than the module's own means.`;
}
