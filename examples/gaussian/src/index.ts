import { definePlugin } from '@divconq/core';
import { gaussians } from './ring.js';

export type { Gaussian } from './gauss-trick.js';
export { gaussians };

export default definePlugin({ name: 'divconq-gaussian', rings: [gaussians], algorithms: gaussians.algorithms });
