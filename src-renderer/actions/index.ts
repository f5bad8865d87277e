export { default as ActionButton } from './ActionButton.vue';
export { offerMenu } from './context-menu.ts';
export { isTextField } from './keyboard.ts';
export { runAction, useActionGroup, useActions, useOnlyActions, type Action } from './registry.ts';
