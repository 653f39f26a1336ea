import { convolution } from '@divconq/fft';
import type { Tools } from '../../work/job.js';
import type { Menu } from '../../work/registry.js';

export { interpolant } from './interpolate/interpolant.js';
export { product } from './multiply/product.js';
export { journey } from './roots/journey.js';

export const menu = (_: object, tools: Tools): Menu => tools.menu(convolution);
