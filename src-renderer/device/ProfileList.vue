<script setup lang="ts">
import { describeTarget, type Profile, type Target } from '@vfd-studio/api';
import { english } from '@vfd-studio/protocol';
import { Bookmark } from 'lucide-vue-next';
import { computed } from 'vue';
import { t } from '../language/index.ts';
import { useProfileStore } from '../stores/profiles.ts';

const { moduleId, current } = defineProps<{ moduleId: string; current?: Target }>();
const emit = defineEmits<{ choose: [profile: Profile] }>();
defineSlots<{ default?: (props: { profile: Profile }) => unknown }>();

const store = useProfileStore();
const profiles = computed(() => store.profilesFor(moduleId));
const isCurrent = ({ target }: Profile): boolean =>
  current !== undefined && english(describeTarget(current)) === english(describeTarget(target));
</script>

<template>
  <ul v-if="profiles.length > 0" :aria-label="t`Profiles`">
    <li v-for="profile in profiles" :key="profile.name">
      <button
        type="button"
        class="ui-row"
        :aria-label="profile.name"
        :aria-current="isCurrent(profile)"
        :title="t(describeTarget(profile.target))"
        @click="emit('choose', profile)"
      >
        <Bookmark :size="16" aria-hidden="true" />
        <span class="words">
          <span class="truncate medium">{{ profile.name }}</span>
          <span class="truncate muted">{{ t(describeTarget(profile.target)) }}</span>
        </span>
      </button>
      <slot :profile="profile" />
    </li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
.ui-row {
  flex: 1;
  min-width: 0;
  height: 44px;
}
.words {
  display: grid;
  text-align: left;
}
</style>
