import { themeColor } from '../../ui/theme.js';
import { type Camera, type Size, toPixel } from './camera.js';
import type { Overlays } from './jobs.js';
import type { Scene } from './scene.js';

/** Past this many visible marks, plotting pixels ourselves is many times faster than the canvas's paths. */
const MAX_PATH_MARKS = 4000;

export const COLORS = {
  edges: '--series-1',
  added: '--series-2',
  removed: '--series-6',
  walls: '--series-4',
  tree: '--series-3',
  farthest: '--text',
};

export interface View extends Size {
  readonly context: CanvasRenderingContext2D;
  readonly camera: Camera;
}

export function paint(
  view: View,
  points: Float64Array,
  solvedPoints: Float64Array,
  scene: Scene,
  overlays?: Overlays,
): void {
  const { context, width, height, camera } = view;
  context.fillStyle = themeColor('--sunken');
  context.fillRect(0, 0, width, height);
  if (scene.line) {
    const { axis, at, reach } = scene.line;
    const [x, y] = toPixel(camera, view, [at, at]);
    const band = (half: number): void =>
      axis === 'x' ? context.fillRect(x - half, 0, 2 * half, height) : context.fillRect(0, y - half, width, 2 * half);
    context.fillStyle = themeColor('--highlight-soft');
    band(reach * camera.scale);
    context.fillStyle = themeColor('--line-strong');
    band(0.5);
  }
  if (scene.circle) drawCircle(view, solvedPoints, scene.circle);
  if (overlays?.walls) strokeEdges(view, overlays.walls, undefined, COLORS.walls, 1.2);
  strokeEdges(view, solvedPoints, scene.edges, COLORS.edges, scene.edges.length <= 60 ? 3 : 1.3);
  if (overlays?.tree) strokeEdges(view, overlays.points, overlays.tree, COLORS.tree, 3.5);
  strokeEdges(view, solvedPoints, scene.added ?? [], COLORS.added, 3);
  context.setLineDash([7, 6]);
  strokeEdges(view, solvedPoints, scene.removed ?? [], COLORS.removed, 3);
  if (overlays?.farthest) strokeEdges(view, overlays.points, overlays.farthest, COLORS.farthest, 2);
  context.setLineDash([]);

  const radius = points.length > 400 ? 2 : 3.5;
  fillPoints(view, points, undefined, scene.active ? '--line-strong' : '--text', scene.active ? radius - 1 : radius);
  if (scene.active) fillPoints(view, solvedPoints, scene.active, '--text', radius);
  fillPoints(view, solvedPoints, scene.marked ?? [], COLORS.added, 5.5);
}

/** The circle through three points, unless it is so large that it would look like a line. */
function drawCircle(view: View, points: Float64Array, corners: readonly number[]): void {
  const [[x, y], ...others] = corners.map((i) => toPixel(view.camera, view, points.subarray(2 * i, 2 * i + 2)));
  const [[ax, ay], [bx, by]] = others.map(([px, py]) => [px - x, py - y]);
  const [a, b, twiceCross] = [ax * ax + ay * ay, bx * bx + by * by, 2 * (ax * by - ay * bx)];
  const [dx, dy] = [(by * a - ay * b) / twiceCross, (ax * b - bx * a) / twiceCross];
  const radius = Math.hypot(dx, dy);
  if (!(radius < 20 * view.width)) return;
  const { context } = view;
  Object.assign(context, {
    fillStyle: themeColor('--highlight-soft'),
    strokeStyle: themeColor(COLORS.added),
    lineWidth: 1,
  });
  context.beginPath();
  context.arc(x + dx, y + dy, radius, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

let visible = new Float64Array(0);

/** Puts in `visible` the pixels of each run of `arity` points that may touch the picture, and counts those runs. */
function project(
  { camera, width, height }: View,
  points: Float64Array,
  indices: ArrayLike<number> | undefined,
  arity: 1 | 2,
): number {
  const length = indices?.length ?? points.length / 2;
  if (visible.length < 4 * length) visible = new Float64Array(4 * length);
  const { scale } = camera;
  let count = 0;
  for (let k = 0; k < length; k += arity) {
    const p = 2 * (indices ? indices[k] : k);
    const q = 2 * (indices ? indices[k + arity - 1] : k + arity - 1);
    const x0 = width / 2 + (points[p] - camera.x) * scale;
    const y0 = height / 2 - (points[p + 1] - camera.y) * scale;
    const x1 = width / 2 + (points[q] - camera.x) * scale;
    const y1 = height / 2 - (points[q + 1] - camera.y) * scale;
    if ((x0 < 0 && x1 < 0) || (y0 < 0 && y1 < 0) || (x0 > width && x1 > width) || (y0 > height && y1 > height))
      continue;
    visible[4 * count] = x0;
    visible[4 * count + 1] = y0;
    visible[4 * count + 2] = x1;
    visible[4 * count++ + 3] = y1;
  }
  return count;
}

function strokeEdges(
  view: View,
  points: Float64Array,
  edges: ArrayLike<number> | undefined,
  color: string,
  lineWidth: number,
): void {
  const count = project(view, points, edges, 2);
  if (count > MAX_PATH_MARKS) return plotPixels(view, count, color, 90);
  const { context } = view;
  Object.assign(context, { strokeStyle: themeColor(color), lineWidth, lineCap: 'round' });
  context.beginPath();
  for (let k = 0; k < 4 * count; k += 4) {
    context.moveTo(visible[k], visible[k + 1]);
    context.lineTo(visible[k + 2], visible[k + 3]);
  }
  context.stroke();
}

function fillPoints(
  view: View,
  points: Float64Array,
  indices: ArrayLike<number> | undefined,
  color: string,
  radius: number,
): void {
  const count = project(view, points, indices, 1);
  if (count > MAX_PATH_MARKS) return plotPixels(view, count, color, 110);
  const { context } = view;
  context.fillStyle = themeColor(color);
  for (let k = 0; k < 4 * count; k += 4) {
    context.beginPath();
    context.arc(visible[k], visible[k + 1], radius, 0, 2 * Math.PI);
    context.fill();
  }
}

let layer: { canvas: OffscreenCanvas; image: ImageData } | undefined;

/** Walks each segment a pixel at a time, adding to the opacity of a layer of one colour. */
function plotPixels({ context, width, height }: View, count: number, color: string, opacity: number): void {
  if (layer?.image.width !== width || layer.image.height !== height)
    layer = { canvas: new OffscreenCanvas(width, height), image: new ImageData(width, height) };
  const { data } = layer.image;
  const [, red, green, blue] = /#(..)(..)(..)/.exec(themeColor(color))!.map((hex) => parseInt(hex, 16));
  new Uint32Array(data.buffer).fill(red | (green << 8) | (blue << 16));
  for (let k = 0; k < 4 * count; k += 4) {
    const [x, y] = [visible[k], visible[k + 1]];
    const [dx, dy] = [visible[k + 2] - x, visible[k + 3] - y];
    const pixels = Math.max(Math.abs(dx), Math.abs(dy), 1);
    // Only the stretch that is on screen along the longer axis, however long the segment.
    const [start, limit, direction] = Math.abs(dx) >= Math.abs(dy) ? [x, width, dx] : [y, height, dy];
    const first = Math.max(0, direction < 0 ? start - limit : -start);
    for (let i = 0; i < limit && first + i < pixels; i++) {
      const column = x + (dx * (first + i)) / pixels;
      const row = y + (dy * (first + i)) / pixels;
      if (column >= 0 && row >= 0 && column < width && row < height)
        data[4 * ((row | 0) * width + (column | 0)) + 3] += opacity;
    }
  }
  layer.canvas.getContext('2d')!.putImageData(layer.image, 0, 0);
  context.drawImage(layer.canvas, 0, 0);
}
