import { catalogPlugin } from 'anyintl/vue';
import { createApp } from 'vue';
import App from './App.vue';
import { catalog, giveUp, start } from './language.js';

start().then(
  (isAsAsked) => createApp(App, { hadFailure: !isAsAsked }).use(catalogPlugin(catalog)).mount('#root'),
  giveUp,
);
