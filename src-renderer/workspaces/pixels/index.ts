import { Pencil } from 'lucide-vue-next';
import LayerProperties from './LayerProperties.vue';
import LayersPanel from './LayersPanel.vue';
import PixelsEditor from './PixelsEditor.vue';

export const pixelsWorkspace = {
  id: 'pixels',
  label: 'Pixels',
  icon: Pencil,
  canvas: PixelsEditor,
  sidebar: LayersPanel,
  properties: LayerProperties,
};
