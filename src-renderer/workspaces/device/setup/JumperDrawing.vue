<script setup lang="ts">
import { Message, msg, type Jumper, type JumperState } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';

const PITCH = 92;
const PAD_PITCH = 22;
const MIDDLE = 64;
/** `cap` is the first of the two pads that a link joins. */
const LOOKS: Record<JumperState, { words: Message; pads: number; cap?: number }> = {
  open: { words: msg`Open`, pads: 2 },
  short: { words: msg`Short`, pads: 2, cap: 0 },
  '1-2': { words: msg`Join 1-2`, pads: 3, cap: 0 },
  '2-3': { words: msg`Join 2-3`, pads: 3, cap: 1 },
  optional: { words: msg`See note`, pads: 0 },
  unstated: { words: msg`Not stated`, pads: 0 },
};

const { jumpers } = defineProps<{ jumpers: readonly Jumper[] }>();
const width = computed(() => jumpers.length * PITCH + 24);
const drawn = computed(() =>
  jumpers.map((jumper) => {
    const look = LOOKS[jumper.state];
    return { ...jumper, ...look, top: MIDDLE - ((look.pads - 1) * PAD_PITCH) / 2 };
  }),
);
const label = computed(
  () => t`Jumpers: ${drawn.value.map(({ name, words }) => `${name} ${t(words)}`).join(', ')}`,
);
</script>

<template>
  <svg :viewBox="`0 0 ${width} 150`" :style="{ '--width': width }" role="img" :aria-label="label">
    <rect class="board" :width="width" height="108" rx="10" />
    <g v-for="(one, index) in drawn" :key="one.name" :transform="`translate(${12 + (index + 0.5) * PITCH})`">
      <text class="silk name" y="20">{{ one.name }}</text>
      <template v-if="one.pads > 0">
        <rect
          class="outline"
          x="-14"
          :y="one.top - 14"
          width="28"
          :height="one.pads * PAD_PITCH + 6"
          rx="4"
        />
        <rect
          v-if="one.cap !== undefined"
          class="cap"
          x="-12"
          :y="one.top + one.cap * PAD_PITCH - 12"
          width="24"
          height="46"
          rx="5"
        />
        <g v-for="pad in one.pads" :key="pad" :transform="`translate(0 ${one.top + (pad - 1) * PAD_PITCH})`">
          <circle class="pad" r="6" />
          <text v-if="one.pads > 2" class="silk" x="-23" y="4">{{ pad }}</text>
        </g>
        <path
          v-if="one.cap !== undefined"
          class="strap"
          :d="`M0 ${one.top + one.cap * PAD_PITCH}v${PAD_PITCH}`"
        />
      </template>
      <template v-else>
        <rect class="outline" x="-14" :y="MIDDLE - 25" width="28" height="50" rx="4" stroke-dasharray="4 3" />
        <text class="silk name" :y="MIDDLE + 4">{{ one.state === 'optional' ? '*' : '?' }}</text>
      </template>
      <text class="state" :class="{ joined: one.cap !== undefined }" y="128">{{ t(one.words) }}</text>
      <text class="purpose" y="144">{{ t(new Message(one.purpose)) }}</text>
    </g>
  </svg>
</template>

<style scoped>
text {
  text-anchor: middle;
}
.board {
  fill: #1b3a2d;
}
.silk {
  fill: #e4ece7;
  font: 10px var(--font-mono);
}
.name {
  font-size: 13px;
  font-weight: var(--weight-strong);
}
.outline {
  fill: none;
  stroke: #e4ece7;
  stroke-opacity: 0.55;
}
.cap {
  fill: #2a70dc;
  stroke: #9cc6ff;
}
.pad {
  fill: #e0b85c;
}
.strap {
  stroke: #e0b85c;
  stroke-width: 7;
}
.state {
  fill: var(--color-text);
  font-weight: var(--weight-strong);
}
.joined {
  fill: var(--color-accent);
}
.purpose {
  fill: var(--color-text-muted);
  font-size: var(--text-small);
}
</style>
