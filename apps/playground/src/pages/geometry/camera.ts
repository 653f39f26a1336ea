export type Box = [xmin: number, ymin: number, xmax: number, ymax: number];

/** The point at the middle of the picture, and the pixels to a unit. y points up. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The points' bounds with a margin, which is never empty. */
export function boxAround(points: ArrayLike<number>, margin = 0.06): Box {
  if (points.length === 0) return [0, 0, 150, 100];
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < points.length; i++) {
    box[i % 2] = Math.min(box[i % 2], points[i]);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], points[i]);
  }
  const extent = Math.max(box[2] - box[0], box[3] - box[1]) || 100;
  const pad = Math.max(margin * extent, 1e-12 * Math.max(...box.map(Math.abs)));
  return [box[0] - pad, box[1] - pad, box[2] + pad, box[3] + pad];
}

export function fitting([xmin, ymin, xmax, ymax]: Box, { width, height }: Size): Camera {
  return { x: (xmin + xmax) / 2, y: (ymin + ymax) / 2, scale: Math.min(width / (xmax - xmin), height / (ymax - ymin)) };
}

export const toPixel = (
  { x, y, scale }: Camera,
  { width, height }: Size,
  [px, py]: ArrayLike<number> & Iterable<number>,
): [number, number] => [width / 2 + (px - x) * scale, height / 2 - (py - y) * scale];

export const toPlane = (
  { x, y, scale }: Camera,
  { width, height }: Size,
  [left, top]: readonly number[],
): [number, number] => [x + (left - width / 2) / scale, y - (top - height / 2) / scale];

/** The camera after zooming by `factor` and moving what was under the pixel `from` to the pixel `to`. */
export function moved(camera: Camera, size: Size, from: readonly number[], to: readonly number[], factor = 1): Camera {
  const [x, y] = toPlane(camera, size, from);
  const scale = camera.scale * factor;
  return { x: x - (to[0] - size.width / 2) / scale, y: y + (to[1] - size.height / 2) / scale, scale };
}
