import { install } from '../../../install.js';
import { localeService } from '../../../services/locale.js';

install([localeService], true);
