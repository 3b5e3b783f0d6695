import { install } from '../../../install.js';
import { relativeTimeFormatService } from '../../../services/relative-time-format.js';

install([relativeTimeFormatService], false);
