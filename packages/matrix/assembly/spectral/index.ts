// The kernels of the floating-point decompositions. Positions and strides count doubles from the start of memory.
export { reflectChain, rotateChain } from './chains';
export { subtractCompensated } from './compensated';
export { addProduct, sumOfSquares } from './products';
