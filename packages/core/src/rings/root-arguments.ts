import { readInteger } from '../input/arguments.js';

/** Validates the arguments of `rootOfUnity`, and returns the power reduced modulo the order. */
export function reducePower(order: number, power = 1): number {
  readInteger('rootOfUnity', 'order', order, 1, Number.MAX_SAFE_INTEGER);
  const remainder = readInteger('rootOfUnity', 'power', power, -Infinity) % order;
  return remainder < 0 ? remainder + order : remainder + 0;
}

/** `rootOfUnity` for a ring whose only roots are 1 and −1. */
export function realRoots<T>(one: T, minusOne: T): (order: number, power: number) => T | undefined {
  return (order, power) => {
    const root = reducePower(order, power) === 0 ? one : minusOne;
    return order <= 2 ? root : undefined;
  };
}
