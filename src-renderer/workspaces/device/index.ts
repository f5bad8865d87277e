import { Wrench } from 'lucide-vue-next';
import DeviceCanvas from './DeviceCanvas.vue';
import SetupProperties from './setup/SetupProperties.vue';

export const deviceWorkspace = {
  id: 'device',
  label: 'Device',
  icon: Wrench,
  canvas: DeviceCanvas,
  properties: SetupProperties,
};
