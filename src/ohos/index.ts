import * as i18n from './i18n/members.js';
import * as intl from './members.js';
import * as resourceManager from './resources/members.js';

export { configureDevice } from './device.js';
export { i18n, intl, resourceManager };
export default intl;
