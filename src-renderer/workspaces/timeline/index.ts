import { Film } from 'lucide-vue-next';
import TimelineCanvas from './TimelineCanvas.vue';
import TimelineProperties from './TimelineProperties.vue';

export const timelineWorkspace = {
  id: 'timeline',
  label: 'Timeline',
  icon: Film,
  canvas: TimelineCanvas,
  properties: TimelineProperties,
};
