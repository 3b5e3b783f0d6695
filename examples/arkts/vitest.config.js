import arkts from 'anyintl/ohos/vite';

export default { plugins: [arkts({ resources: 'entry/src/main/resources' })] };
