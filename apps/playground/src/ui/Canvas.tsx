import { type CanvasHTMLAttributes, type ReactNode, useEffect, useRef } from 'react';
import { useTheme } from './theme.js';
import { useWidth } from './use-width.js';

interface Props extends Omit<CanvasHTMLAttributes<HTMLCanvasElement>, 'height'> {
  readonly label: string;
  /** In CSS pixels, or as a function of the width. */
  readonly height: number | ((width: number) => number);
  /** Draws on a cleared canvas, in CSS pixels, with colours from `themeColor`. Memoise it. */
  draw(context: CanvasRenderingContext2D, width: number, height: number): void;
}

/** A canvas as wide as its panel, sharp on dense screens, and drawn again when the theme changes. */
export function Canvas({ label, height: wanted, draw, ...attributes }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(host);
  const height = Math.round(typeof wanted === 'number' ? wanted : wanted(width));
  const theme = useTheme();
  useEffect(() => {
    const element = canvas.current!;
    const [across, down] = [width, height].map((side) => Math.round(side * devicePixelRatio));
    // Setting a size allocates, even if it is the same.
    if (element.width !== across || element.height !== down) Object.assign(element, { width: across, height: down });
    const context = element.getContext('2d')!;
    context.clearRect(0, 0, across, down);
    context.save();
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context, width, height);
    context.restore();
  }, [draw, width, height, theme]);
  return (
    <div ref={host} className="canvas" style={{ height }}>
      <canvas ref={canvas} role="img" aria-label={label} {...attributes} />
    </div>
  );
}
