import type { KernelInstance } from '@divconq/core/internal';
import { type Block, blockOf, copyBlock, type NumberArray, subBlock } from '../../block.js';

/** The longest side of a piece that is copied at once, so that WebAssembly memory stays small at any size. */
const PIECE = 1280;

/** Where a kernel finds an m × k piece of A, a k × n piece of B and the piece of C to add to. None has gaps. */
export type PieceKernel = (m: number, n: number, k: number, a: number, b: number, c: number) => void;

/** C ← C + A·B, where a transposed operand is given as it is stored. */
export interface Operands<Data> {
  readonly c: Block<Data>;
  readonly a: Block<Data>;
  readonly b: Block<Data>;
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
  /** True if every entry of C is 0, so that it need not be read. */
  readonly fresh?: boolean;
}

const evenPart = (total: number): number => Math.ceil(total / Math.ceil(total / PIECE));

/** Copies the operands into WebAssembly memory piece by piece, runs the kernel on each, and copies C back. */
export function runInPieces(
  instance: KernelInstance<unknown>,
  heapName: 'f64' | 'f32' | 'u32',
  { c, a, b, transposeA, transposeB, fresh }: Operands<NumberArray>,
  kernel: PieceKernel,
): void {
  const depth = transposeA ? a.rows : a.cols;
  const [height, width, thickness] = [evenPart(c.rows), evenPart(c.cols), evenPart(depth)];
  const size = instance[heapName].BYTES_PER_ELEMENT;
  const atC = instance.start / size;
  const atA = atC + height * width;
  const atB = atA + height * thickness;
  instance.reserve((atB + thickness * width) * size);
  const heap = instance[heapName];
  const stage = (piece: Block<NumberArray>, at: number): void =>
    copyBlock(blockOf(heap, piece.rows, piece.cols, at), piece);

  for (let i = 0; i < c.rows; i += height) {
    for (let j = 0; j < c.cols; j += width) {
      const [m, n] = [Math.min(height, c.rows - i), Math.min(width, c.cols - j)];
      const target = subBlock(c, i, j, m, n);
      if (fresh) instance.u8.fill(0, atC * size, (atC + m * n) * size);
      else stage(target, atC);
      for (let p = 0; p < depth; p += thickness) {
        const k = Math.min(thickness, depth - p);
        stage(transposeA ? subBlock(a, p, i, k, m) : subBlock(a, i, p, m, k), atA);
        stage(transposeB ? subBlock(b, j, p, n, k) : subBlock(b, p, j, k, n), atB);
        kernel(m, n, k, atA * size, atB * size, atC * size);
      }
      copyBlock(target, blockOf(heap, m, n, atC));
    }
  }
}
