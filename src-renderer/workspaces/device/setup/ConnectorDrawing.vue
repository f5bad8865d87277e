<script setup lang="ts">
import { Message, msg, type Connector, type PinRole, type Words } from '@vfd-studio/protocol';
import { computed } from 'vue';
import { t } from '../../../language/index.ts';

const PITCH = 46;
const UP = 'M-4 54l4-6 4 6';
const DOWN = 'M-4 66l4 6 4-6';
const LOOKS: Record<PinRole, { words: Words; tint: string; arrows?: string }> = {
  power: { words: msg`supply`, tint: 'danger' },
  ground: { words: msg`ground`, tint: 'text' },
  input: { words: msg`in`, tint: 'accent', arrows: UP },
  output: { words: msg`out`, tint: 'success', arrows: DOWN },
  both: { words: msg`in, out`, tint: 'accent', arrows: UP + DOWN },
  link: { words: msg`join`, tint: 'warning' },
  unused: { words: '', tint: 'text-muted' },
};

const { connector } = defineProps<{ connector: Connector }>();
const pins = computed(() => connector.pins ?? []);
const width = computed(() => (connector.pins ? pins.value.length * PITCH + 16 : 300));
const label = computed(() => {
  const listed = connector.pins?.map(({ signal }, index) => `${index + 1} ${signal}`).join(', ');
  return `${t(new Message(connector.name))}: ${listed ?? t`pins illegible in the datasheet`}`;
});
</script>

<template>
  <svg
    :viewBox="`0 0 ${width} ${connector.pins ? 110 : 46}`"
    :style="{ '--width': width }"
    role="img"
    :aria-label="label"
  >
    <rect
      class="housing"
      :class="{ lost: !connector.pins }"
      x="1"
      y="1"
      :width="width - 2"
      height="44"
      rx="6"
    />
    <path v-if="connector.pins" class="first" d="M8 24l7 5-7 5z" />
    <text v-else class="role" :x="width / 2" y="27">
      {{ t`Illegible in the datasheet's scan, so not drawn` }}
    </text>
    <g
      v-for="({ signal, role }, index) in pins"
      :key="index"
      :transform="`translate(${8 + (index + 0.5) * PITCH})`"
      :style="{ color: `var(--color-${LOOKS[role].tint})` }"
    >
      <text class="number" y="16">{{ index + 1 }}</text>
      <rect class="socket" x="-9" y="20" width="18" height="18" rx="3" />
      <rect class="contact" x="-4" y="25" width="8" height="8" rx="1" />
      <path v-if="role !== 'unused'" class="lead" :d="`M0 47v26${LOOKS[role].arrows ?? ''}`" />
      <text class="signal" y="90">{{ signal }}</text>
      <text class="role" y="105">{{ t(LOOKS[role].words) }}</text>
    </g>
  </svg>
</template>

<style scoped>
text {
  text-anchor: middle;
}
.housing {
  fill: #e6e1d3;
  stroke: #a9a392;
}
.lost {
  fill: none;
  stroke-dasharray: 5 4;
}
.first,
.socket,
.number {
  fill: #38352e;
}
.number {
  font: 600 11px var(--font-mono);
}
.contact {
  fill: #e0b85c;
}
.lead {
  fill: none;
  stroke: currentColor;
  stroke-width: 2;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.signal {
  fill: currentColor;
  font: 600 12px var(--font-mono);
}
.role {
  fill: var(--color-text-muted);
  font-size: var(--text-small);
}
</style>
