import { allServices } from '../../all-services.js';
import { install } from '../../install.js';

install(allServices, true);
