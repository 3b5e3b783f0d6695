import { install } from '../../../install.js';
import { listFormatService } from '../../../services/list-format.js';

install([listFormatService], true);
