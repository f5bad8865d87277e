<script setup lang="ts">
import { describeTarget, MAX_PROFILE_NAME, profileKey, type Profile } from '@vfd-studio/api';
import { Message, msg } from '@vfd-studio/protocol';
import { Trash2 } from 'lucide-vue-next';
import { ref } from 'vue';
import { ActionButton, runAction, useActionGroup } from '../../../actions/index.ts';
import ProfileList from '../../../device/ProfileList.vue';
import { t } from '../../../language/index.ts';
import { useProfileStore } from '../../../stores/profiles.ts';
import { useProjectStore } from '../../../stores/project.ts';
import { UiIconButton, UiSection, UiTextField } from '../../../ui/index.ts';
import { showError } from '../../../ui/notices.ts';
import { question } from '../../../ui/prompt.ts';
import { useSetupStore } from './store.ts';

const [work, setup, profiles] = [useProjectStore(), useSetupStore(), useProfileStore()];
const name = ref('');

async function agrees(title: Message, yes: Message, old: Profile): Promise<boolean> {
  const text = msg`It leads to ${describeTarget(old.target)}, for the ${old.moduleId}. This cannot be undone.`;
  return (await question.ask({ title, text, yes })) === 'yes';
}

async function save(): Promise<void> {
  const { target } = setup;
  const old = profiles.saved.profiles.find((one) => profileKey(one.name) === profileKey(name.value));
  if (!target || (old && !(await agrees(msg`Replace the profile "${old.name}"?`, msg`Replace`, old)))) return;
  await profiles.save({ name: name.value, moduleId: work.spec.id, target });
  name.value = '';
}

async function remove(profile: Profile): Promise<void> {
  if (await agrees(msg`Delete the profile "${profile.name}"?`, msg`Delete`, profile))
    await profiles.remove(profile.name).catch(showError);
}

useActionGroup('Device', 'setup', [
  {
    id: 'setup.saveProfile',
    label: msg`Save as a profile`,
    enabled: () => setup.target !== undefined && name.value.trim() !== '',
    run: save,
  },
]);
</script>

<template>
  <UiSection :title="t`Profiles`">
    <ProfileList
      v-slot="{ profile }"
      :module-id="work.spec.id"
      :current="setup.target"
      :inert="setup.probing !== undefined"
      @choose="setup.fill($event.target)"
    >
      <UiIconButton :icon="Trash2" :label="t`Delete ${profile.name}`" @click="remove(profile)" />
    </ProfileList>
    <div class="saving">
      <UiTextField
        v-model="name"
        :label="t`Profile name`"
        :placeholder="t`Name these settings`"
        :maxlength="MAX_PROFILE_NAME"
        @keydown.enter.prevent="runAction('setup.saveProfile')"
      />
      <ActionButton id="setup.saveProfile" variant="secondary">{{ t`Save` }}</ActionButton>
    </div>
    <p v-if="!setup.target" class="muted">{{ t`Choose a port above, then save it under a name.` }}</p>
  </UiSection>
</template>

<style scoped>
.saving {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
}
</style>
