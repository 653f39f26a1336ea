import { definePlugin } from '@divconq/core';
import { chan } from './chan.js';

export { chan };
export default definePlugin({ name: 'divconq-chan-hull', algorithms: [chan] });
