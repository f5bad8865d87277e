export { default as ActionButton } from './ActionButton.vue';
export { isTextField } from './keyboard.ts';
export { runAction, useActions, type Action } from './registry.ts';
