import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hasShared, needsShared, sharedPath } from '../../../../../test-support/shared.ts';
import { getWire } from '../../registry.ts';
import { encodeSteps } from '../../steps.ts';
import { VirtualModule } from '../../virtual-module.ts';
import { vfm204 } from './index.ts';

it.skipIf(!hasShared).each(['los-panel', 'lcdserializer', 'picanlcd'])(
  needsShared('reads what LCDproc sent to %s without a complaint'),
  (bridge) => {
    const capture = readFileSync(sharedPath('captures', `lcdproc-${bridge}.bin`));
    const wire = getWire(vfm204, bridge);
    const virtual = new VirtualModule(vfm204, wire);
    const found = [...virtual.write(capture), ...virtual.end()];
    expect([...found.filter(({ skip }) => skip), ...virtual.emulator.takeWarnings()]).toEqual([]);
    // LCDproc 0.5.9 sends 00H where picanlcd wants its data prefix, so that stream has no 12H.
    const encoded = encodeSteps(wire, found).filter((byte) => bridge !== 'picanlcd' || byte !== 0x12);
    expect(Buffer.from(encoded)).toEqual(capture);
  },
);
