import { install } from '../../../install.js';
import { pluralRulesService } from '../../../services/plural-rules.js';

install([pluralRulesService], false);
