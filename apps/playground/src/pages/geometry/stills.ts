import { themeColor } from '../../ui/theme.js';
import { type Camera, toPixel } from './camera.js';
import type { View } from './paint.js';

interface Still {
  readonly picture: OffscreenCanvas;
  readonly camera: Camera;
}

/**
 * Copies of a crowded picture, to slide and stretch while the camera moves, as a map does with its tiles. The widest
 * view so far fills in what the latest one does not reach.
 */
export class Stills {
  private latest: Still | undefined;
  private widest: Still | undefined;

  /** Keeps what has just been painted. */
  take({ context: { canvas }, camera }: View): void {
    const picture = new OffscreenCanvas(canvas.width, canvas.height);
    picture.getContext('2d')!.drawImage(canvas, 0, 0);
    this.latest = { picture, camera };
    if (!this.widest || camera.scale < this.widest.camera.scale) this.widest = this.latest;
  }

  /** Draws the copies as this camera would see them, and says whether there were any. */
  show(view: View): boolean {
    if (!this.latest || !this.widest) return false;
    const { context, width, height } = view;
    context.fillStyle = themeColor('--sunken');
    context.fillRect(0, 0, width, height);
    for (const { picture, camera } of new Set([this.widest, this.latest])) {
      const [x, y] = toPixel(view.camera, view, [camera.x, camera.y]);
      const [across, down] = [width, height].map((side) => (side * view.camera.scale) / camera.scale);
      context.drawImage(picture, x - across / 2, y - down / 2, across, down);
    }
    return true;
  }
}
