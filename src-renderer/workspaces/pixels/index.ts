import { Pencil } from 'lucide-vue-next';
import LayerProperties from './LayerProperties.vue';
import LayersPanel from './LayersPanel.vue';
import PixelsCanvas from './PixelsCanvas.vue';

export const pixelsWorkspace = {
  id: 'pixels',
  label: 'Pixels',
  icon: Pencil,
  canvas: PixelsCanvas,
  sidebar: LayersPanel,
  properties: LayerProperties,
};
