import { install } from '../../../install.js';
import { displayNamesService } from '../../../services/display-names.js';

install([displayNamesService], true);
