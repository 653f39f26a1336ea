import { inverseMod, mulMod, powMod } from '@divconq/core/internal';
import type { WordKernel } from './machine.js';

const addMod = (a: number, b: number, p: number): number => (a + b >= p ? a + b - p : a + b);
const subMod = (a: number, b: number, p: number): number => (a < b ? a - b + p : a - b);

/** The word kernel without WebAssembly. Every value is fully reduced. */
export class PlainWordKernel implements WordKernel {
  private p = 0;
  private table = 0;

  constructor(private readonly memory: Uint32Array) {}

  setModulus(p: number): void {
    this.p = p;
  }

  prepareRoots(table: number, size: number, root: number, order: number): void {
    this.table = table;
    this.memory[table] = 1;
    for (let half = 1; half < size / 8; half *= 2) {
      this.scale(table + half, table, half, powMod(root, order / (4 * half), this.p), 0);
    }
  }

  forward(data: number, size: number): void {
    const { memory, p, table } = this;
    for (let half = size >> 1; half >= 4; half >>= 1) {
      for (let block = data, k = table; block < data + size; block += 2 * half, k++) {
        for (let i = block, w = memory[k]; i < block + half; i++) {
          const x = memory[i];
          const y = mulMod(memory[i + half], w, p);
          memory[i] = addMod(x, y, p);
          memory[i + half] = subMod(x, y, p);
        }
      }
    }
  }

  backward(data: number, size: number): void {
    const { memory, p, table } = this;
    for (let half = 4; half < size; half <<= 1) {
      for (let block = data, k = table; block < data + size; block += 2 * half, k++) {
        for (let i = block, w = memory[k]; i < block + half; i++) {
          const x = memory[i];
          const y = memory[i + half];
          memory[i] = addMod(x, y, p);
          memory[i + half] = mulMod(subMod(x, y, p), w, p);
        }
      }
    }
  }

  multiplyRemainders(target: number, other: number, size: number): void {
    const { memory, p, table } = this;
    const unscale = inverseMod(2 ** 32 % p, p)!;
    const a = new Uint32Array(4);
    // The other remainder times x⁴, then itself: a product's four coefficients are windows on these.
    const b = new Uint32Array(8);
    for (let run = 0; run < size; run += 4) {
      const root = memory[table + (run >> 3)];
      const w = run & 4 ? p - root : root;
      for (let i = 0; i < 4; i++) {
        a[i] = mulMod(memory[target + run + i], unscale, p);
        b[i + 4] = memory[other + run + i];
        b[i] = mulMod(b[i + 4], w, p);
      }
      for (let k = 0; k < 4; k++) {
        let sum = 0;
        for (let i = 0; i < 4; i++) sum = addMod(sum, mulMod(a[i], b[k + 4 - i], p), p);
        memory[target + run + k] = sum;
      }
    }
  }

  evaluateRemainders(target: number, source: number, size: number, root: number, factor: number): void {
    const { memory, p } = this;
    const quarter = size >> 2;
    const imaginaryUnit = powMod(root, quarter, p);
    for (let j = 0, reversed = 0, first = 1; j < quarter; j++, first = mulMod(first, root, p)) {
      const from = source + 4 * reversed;
      for (let at = target + j, x = first; at < target + size; at += quarter, x = mulMod(x, imaginaryUnit, p)) {
        let value = memory[from + 3];
        for (let i = 2; i >= 0; i--) value = addMod(mulMod(value, x, p), memory[from + i], p);
        memory[at] = mulMod(value, factor, p);
      }
      let bit = quarter >> 1;
      for (; reversed & bit; bit >>= 1) reversed ^= bit;
      reversed |= bit;
    }
  }

  scale(target: number, source: number, count: number, factor: number, bias: number): void {
    const { memory, p } = this;
    for (let i = 0; i < count; i++) {
      const word = memory[source + i];
      memory[target + i] = mulMod((word + ((word >> 31) & bias)) >>> 0, factor, p);
    }
  }

  reduce(data: number, size: number): void {
    const { memory, p } = this;
    for (let i = data; i < data + size; i++) if (memory[i] >= p) memory[i] %= p;
  }

  addScaled(target: number, source: number, step: number, count: number, factor: number): void {
    const { memory, p } = this;
    for (let i = 0; i < count; i++) {
      const term = mulMod(memory[source + (i >> 2) * step + (i & 3)], factor, p);
      memory[target + i] = addMod(memory[target + i], term, p);
    }
  }

  weightedSum(first: number, pitch: number, arrays: number, weights: number, count: number, m: number): void {
    const { memory } = this;
    for (let i = first; i < first + count; i++) {
      let sum = 0;
      for (let j = 0; j < arrays; j++) sum = addMod(sum, mulMod(memory[i + j * pitch], memory[weights + j], m), m);
      memory[i] = sum;
    }
  }

  schoolbook(target: number, a: number, aLength: number, b: number, bLength: number, m: number): void {
    const { memory } = this;
    for (let k = 0; k < aLength + bLength - 1; k++) {
      let sum = 0;
      for (let i = Math.max(0, k - bLength + 1), last = Math.min(k, aLength - 1); i <= last; i++) {
        sum = addMod(sum, mulMod(memory[a + i], memory[b + k - i], m), m);
      }
      memory[target + k] = sum;
    }
  }
}
