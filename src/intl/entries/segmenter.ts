export { Segmenter } from '../segmenter/segmenter.js';
