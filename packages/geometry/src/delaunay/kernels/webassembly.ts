import { lazyKernel } from '@divconq/core/internal';
import { SAFE_FOR_FOURTH_POWERS } from '../../exact/predicates.js';
import { scaleInto } from '../../exact/range.js';
import { binary } from '../../generated/delaunay.js';
import { Cloud, CLOUD_BYTES_PER_POINT } from '../../points/cloud.js';
import type { Axis } from '../../points/point-set.js';
import { toTriangulation } from '../convert.js';
import { Mesh, MESH_BYTES_PER_POINT } from '../mesh.js';
import type { Triangulation, TriangulationProblem } from '../problem.js';
import { sew, zip } from '../seam.js';

interface Exports extends Record<'first' | 'second' | 'base' | 'end' | 'spare', { readonly value: number }> {
  plan(count: number, xy: number, indices: number, edges: number, steps: number, stack: number): void;
  advance(): number;
  push(rim: number): void;
  setMesh(end: number, spare: number): void;
}

/** This many points take under 2 GB, well within what a module can address. */
const MAX_POINTS = 2 ** 24;
/** Each part has at most about 3/4 of its parent's points, so the stack holds fewer than 100 edges. */
const STACK_BYTES = 1024;

const load = lazyKernel<Exports>(binary);

/**
 * Triangulates four or more points, or gives `undefined` without WebAssembly. Memory holds the stack, a `Cloud`, a
 * `Mesh` and a byte for each step. The module runs until its filter is unsure, and the exact code finishes that step.
 */
export function triangulateInWebAssembly(problem: TriangulationProblem): Triangulation | undefined {
  const count = problem.indices.length;
  const instance = count <= MAX_POINTS ? load() : undefined;
  if (!instance) return undefined;
  const points = instance.start + STACK_BYTES;
  const edges = points + CLOUD_BYTES_PER_POINT * count;
  const steps = edges + MESH_BYTES_PER_POINT * count;
  instance.reserve(steps + count);
  const buffer = instance.u8.buffer as ArrayBuffer;
  const cloud = new Cloud(problem, 2, buffer, points);
  scaleInto(cloud.xy, SAFE_FOR_FOURTH_POWERS);
  const mesh = new Mesh(cloud.xy, count, buffer, edges);

  const { plan, advance, push, setMesh, first, second, base, end, spare } = instance.exports;
  plan(count, points, cloud.indices.byteOffset, edges, steps, instance.start);
  for (;;) {
    const step = advance();
    mesh.end = end.value;
    mesh.spare = spare.value;
    let rim = first.value;
    if (step < 0) return toTriangulation(mesh, rim, count, cloud.indices);
    if (step === 3) rim = mesh.triangle(rim, rim + 1, rim + 2);
    else if (base.value < 0) rim = sew(mesh, rim, second.value, step as Axis);
    else zip(mesh, base.value);
    setMesh(mesh.end, mesh.spare);
    push(rim);
  }
}
