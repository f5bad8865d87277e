<script setup lang="ts">
import type { Condition } from '@vfd-studio/design/model';
import { msg } from '@vfd-studio/protocol';
import ConditionField from '../fields/ConditionField.vue';
import { t } from '../language/index.ts';
import { useProjectStore } from '../stores/project.ts';
import { UiSection } from '../ui/index.ts';

const work = useProjectStore();

function setAlert(alert: Condition | undefined, isTyped = false): void {
  work.editScene(
    msg`Change alert`,
    (scene) => {
      if (alert) scene.alert = alert;
      else delete scene.alert;
    },
    isTyped ? `alert ${work.scene.id}` : undefined,
  );
}
</script>

<template>
  <UiSection :title="t`Alert`">
    <ConditionField
      :key="work.scene.id"
      :label="t`Break into the timeline when`"
      :condition="work.scene.alert"
      @change="setAlert"
    />
    <p v-if="work.scene.alert" class="muted">
      {{ t`An alert has no turn on the timeline. It shows for as long as its condition is true.` }}
    </p>
  </UiSection>
</template>
