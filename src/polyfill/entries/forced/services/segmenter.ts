import { install } from '../../../install.js';
import { segmenterService } from '../../../services/segmenter.js';

install([segmenterService], true);
