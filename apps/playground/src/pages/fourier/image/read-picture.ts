import type { Picture } from '../bitmap.js';

export const LONGEST_SIDE = 512;
/** Every block size divides this. */
const UNIT = 32;

/** An image through the browser's decoders, scaled down and trimmed about its middle to whole blocks. */
export async function readPicture(file: File): Promise<Picture> {
  const image = await createImageBitmap(file);
  const shrink = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const [width, height] = [image.width, image.height].map((side) =>
    Math.max(UNIT, UNIT * Math.floor(Math.round(side * shrink) / UNIT)),
  );
  const scale = Math.max(shrink, width / image.width, height / image.height);
  const [across, down] = [width / scale, height / scale];
  const [left, top] = [(image.width - across) / 2, (image.height - down) / 2].map(Math.floor);

  const context = new OffscreenCanvas(width, height).getContext('2d')!;
  // What is transparent shows as paper.
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, Math.max(0, left), Math.max(0, top), across, down, 0, 0, width, height);
  image.close();
  return { width, height, rgb: context.getImageData(0, 0, width, height).data.filter((_, i) => i % 4 < 3) };
}
