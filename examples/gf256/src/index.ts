import { definePlugin } from '@divconq/core';
import { gf256 } from './field.js';

export { type ErasureCode, reedSolomon } from './reed-solomon.js';
export { gf256 };

export default definePlugin({ name: 'divconq-gf256', rings: [gf256] });
