import '@fontsource-variable/inter/index.css';
import '@fontsource-variable/jetbrains-mono/index.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { translateShown } from './language/index.ts';
import { reportError } from './stores/notices.ts';

const app = createApp(App).use(createPinia());
app.config.errorHandler = reportError;
app.config.globalProperties.$t = translateShown;
app.mount('#app');
