import { install } from '../../../install.js';
import { numberFormatService } from '../../../services/number-format.js';

install([numberFormatService], false);
