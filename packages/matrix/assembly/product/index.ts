export { multiplyAdd } from '../shared/multiply-add';
