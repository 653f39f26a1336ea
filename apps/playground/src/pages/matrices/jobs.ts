import { matrixProduct } from '@divconq/matrix';
import type { Tools } from '../../work/job.js';
import type { Menu } from '../../work/registry.js';

export { spectrum } from './eigen/spectrum.js';
export { factors } from './factor/factors.js';
export { fit } from './fit/fit.js';
export { load } from './grid/load.js';
export { product } from './multiply/product.js';
export { system } from './solve/system.js';

export const menu = (_: object, tools: Tools): Menu => tools.menu(matrixProduct);
