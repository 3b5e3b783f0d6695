import { install } from '../../../install.js';
import { collatorService } from '../../../services/collator.js';

install([collatorService], true);
