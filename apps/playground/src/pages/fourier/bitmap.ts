/** Levels from 0 to 255, row by row from the top. */
export interface Shading {
  readonly width: number;
  readonly height: number;
  readonly levels: Uint8ClampedArray;
}

/** Red, green and blue for each pixel, row by row from the top. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgb: Uint8ClampedArray<ArrayBuffer>;
}

function canvasOf(width: number, height: number, fill: (rgba: Uint8ClampedArray) => void): OffscreenCanvas {
  const image = new ImageData(width, height);
  fill(image.data);
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

export function paintPicture({ width, height, rgb }: Picture): OffscreenCanvas {
  return canvasOf(width, height, (rgba) => {
    rgba.fill(255);
    for (let i = 0; i < rgb.length; i++) rgba[i + Math.floor(i / 3)] = rgb[i];
  });
}

/** One colour, as opaque as each level is high. */
export function paintShading({ width, height, levels }: Shading, color: string): OffscreenCanvas {
  const canvas = canvasOf(width, height, (rgba) => levels.forEach((level, i) => (rgba[4 * i + 3] = level)));
  const context = canvas.getContext('2d')!;
  context.globalCompositeOperation = 'source-in';
  context.fillStyle = color;
  context.fillRect(0, 0, width, height);
  return canvas;
}
