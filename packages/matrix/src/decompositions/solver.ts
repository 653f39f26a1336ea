import type { ComplexArray, ComplexArrayLike } from '@divconq/core';
import type { Matrix } from '../matrix.js';

/** A factorisation that can solve A·x = b, with x of the same kind as b. `solve` works unbound. */
export interface Solver<T, A> {
  solve(b: Matrix<T, A>): Matrix<T, A>;
  solve(b: ArrayLike<T | number>): A;
  solve(b: ComplexArrayLike): ComplexArray;
}
