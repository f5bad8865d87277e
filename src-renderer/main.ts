import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import { VfdError } from '@vfd-studio/protocol';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { loadLanguage } from './language/index.ts';
import { showError } from './ui/notices.ts';
import './ui/styles/base.css';
import './ui/styles/controls.css';
import './ui/styles/tokens.css';

const app = createApp(App).use(createPinia());
app.config.errorHandler = showError;
// An edit can be refused inside a listener that Vue does not run.
addEventListener('error', (event) => {
  if (!(event.error instanceof VfdError)) return;
  event.preventDefault();
  showError(event.error);
});
await loadLanguage().catch(showError);
app.mount('#app');
