import { install } from '../../../install.js';
import { dateTimeFormatService } from '../../../services/date-time-format.js';

install([dateTimeFormatService], false);
