import { install } from '../../../install.js';
import { durationFormatService } from '../../../services/duration-format.js';

install([durationFormatService], true);
