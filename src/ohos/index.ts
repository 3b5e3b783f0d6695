import * as intl from './members.js';

export { intl };
export default intl;
