import vue from '@vitejs/plugin-vue';
import anyintl from 'anyintl/vite';

export default { plugins: [vue(), anyintl()] };
