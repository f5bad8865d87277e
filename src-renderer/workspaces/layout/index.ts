import { LayoutTemplate } from 'lucide-vue-next';
import ElementList from './ElementList.vue';
import LayoutCanvas from './LayoutCanvas.vue';
import LayoutProperties from './LayoutProperties.vue';

export const layoutWorkspace = {
  id: 'layout',
  label: 'Layout',
  icon: LayoutTemplate,
  canvas: LayoutCanvas,
  sidebar: ElementList,
  properties: LayoutProperties,
};
