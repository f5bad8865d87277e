import { Activity } from 'lucide-vue-next';
import InspectorCanvas from './InspectorCanvas.vue';
import InspectorProperties from './InspectorProperties.vue';
import SourcePanel from './SourcePanel.vue';

export const inspectorWorkspace = {
  id: 'inspector',
  label: 'Inspector',
  icon: Activity,
  canvas: InspectorCanvas,
  sidebar: SourcePanel,
  properties: InspectorProperties,
};
