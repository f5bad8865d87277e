import { CaseSensitive } from 'lucide-vue-next';
import FontList from './FontList.vue';
import FontProperties from './FontProperties.vue';
import FontsCanvas from './FontsCanvas.vue';

export const fontsWorkspace = {
  id: 'fonts',
  label: 'Fonts',
  icon: CaseSensitive,
  canvas: FontsCanvas,
  sidebar: FontList,
  properties: FontProperties,
};
