import { type ReactNode, useCallback } from 'react';
import { Canvas } from '../../../ui/Canvas.js';
import { download } from '../../../ui/download.js';
import { figure } from '../../../ui/figures.js';
import { Panel, Stats } from '../../../ui/Page.js';
import { themeColor } from '../../../ui/theme.js';
import { paintPicture, paintShading, type Picture, type Shading } from '../bitmap.js';
import type { Compression } from './compress.js';

const TALLEST = 560;

function Figure({
  title,
  image,
  children,
}: {
  title: string;
  image: Picture | Shading;
  children?: ReactNode;
}): ReactNode {
  const draw = useCallback(
    (context: CanvasRenderingContext2D, width: number, height: number) => {
      const across = (height * image.width) / image.height;
      const source = 'rgb' in image ? paintPicture(image) : paintShading(image, themeColor('--accent'));
      context.fillStyle = themeColor('--sunken');
      context.fillRect(0, 0, width, height);
      context.imageSmoothingEnabled = across < 2 * image.width;
      context.drawImage(source, (width - across) / 2, 0, across, height);
    },
    [image],
  );
  return (
    <figure className="dct-figure">
      <Canvas label={title} height={(width) => Math.min(TALLEST, (width * image.height) / image.width)} draw={draw} />
      <figcaption>
        <strong>{title}.</strong> {children}
      </figcaption>
    </figure>
  );
}

export function Comparison({ compression }: { compression: Compression }): ReactNode {
  const { original, rebuilt, coefficients, errors, kept, psnr, shape } = compression;
  const blocks = shape[0] * shape[2];
  const save = (): void => download('pixels.rgb', 'application/octet-stream', original.rgb);
  return (
    <Panel
      title="The picture, from its largest coefficients"
      tools={
        <button className="small" onClick={save}>
          Save the pixels
        </button>
      }
    >
      <Stats
        items={{
          Pixels: `${original.width} × ${original.height}`,
          'Coefficients kept': `${figure(kept)} of ${figure(original.rgb.length)}`,
          'Peak signal to noise': Number.isFinite(psnr) ? `${psnr.toFixed(1)} dB` : 'exact',
        }}
      />
      <div className="dct-figures">
        <Figure title="The original" image={original} />
        <Figure title="Rebuilt" image={rebuilt}>
          From the kept coefficients alone.
        </Figure>
        <Figure title="What is kept" image={coefficients}>
          A dot for each coefficient, with the slowest waves at the top left
          {blocks > 1 ? ` of each of the ${figure(blocks)} blocks. A smooth block needs only its average.` : '.'}
        </Figure>
        <Figure title="What is lost" image={errors}>
          The difference between the two pictures, magnified.
        </Figure>
      </div>
    </Panel>
  );
}
