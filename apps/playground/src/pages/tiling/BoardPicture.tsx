import type { Board, Cell, Region, Tiling } from '@divconq/tiling';
import type { MouseEvent, ReactNode } from 'react';
import { Canvas } from '../../ui/Canvas.js';
import { themeColor } from '../../ui/theme.js';

const MAX_HEIGHT = 520;
const MAX_CELL = 64;

interface Props {
  readonly board: Board;
  readonly tiling?: Tiling;
  /** For a piece that has been laid, the place of its colour in the series. */
  colorOf(piece: number): number | undefined;
  readonly outlined: readonly Pick<Region, 'top' | 'left' | 'rows' | 'cols'>[];
  onPick(cell: Cell): void;
}

export function BoardPicture({ board: { rows, cols, hole }, tiling, colorOf, outlined, onPick }: Props): ReactNode {
  const fit = (width: number): { size: number; left: number } => {
    const size = Math.min((width - 4) / cols, MAX_HEIGHT / rows, MAX_CELL);
    return { size, left: (width - size * cols) / 2 };
  };
  const pieceAt = (row: number, col: number): number => {
    const piece = tiling && row >= 0 && row < rows && col >= 0 && col < cols ? tiling.cells[row * cols + col] : -1;
    return piece >= 0 && colorOf(piece) !== undefined ? piece : -1;
  };

  const draw = (context: CanvasRenderingContext2D, width: number): void => {
    const { size, left } = fit(width);
    const series = Array.from({ length: 7 }, (_, i) => themeColor(`--series-${i + 1}`));
    const empty = [themeColor('--sunken'), themeColor('--line')];
    context.translate(left, 2);
    const walls = new Path2D();
    for (let row = 0; row < rows; row++) {
      for (let col = 0; col < cols; col++) {
        const [x, y, piece] = [col * size, row * size, pieceAt(row, col)];
        context.fillStyle = piece < 0 ? empty[(row + col) % 2] : series[colorOf(piece)! % series.length];
        context.fillRect(x, y, size + 0.5, size + 0.5);
        if (col > 0 && piece !== pieceAt(row, col - 1)) walls.rect(x, y, 0, size);
        if (row > 0 && piece !== pieceAt(row - 1, col)) walls.rect(x, y, size, 0);
      }
    }
    Object.assign(context, {
      strokeStyle: themeColor('--surface'),
      lineWidth: Math.max(0.8, size / 10),
      lineJoin: 'round',
    });
    context.stroke(walls);
    Object.assign(context, {
      fillStyle: themeColor('--text'),
      strokeStyle: themeColor('--text'),
      lineWidth: outlined.length > 64 ? 1 : 2,
    });
    if (hole) context.fillRect(hole[1] * size, hole[0] * size, size, size);
    for (const region of outlined)
      context.strokeRect(region.left * size, region.top * size, region.cols * size, region.rows * size);
  };

  const pick = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    const { size, left } = fit(box.width);
    const [row, col] = [Math.floor((clientY - box.top - 2) / size), Math.floor((clientX - box.left - left) / size)];
    if (row >= 0 && row < rows && col >= 0 && col < cols) onPick([row, col]);
  };

  const label = `A board of ${rows} by ${cols} cells${hole ? `, with a hole at row ${hole[0]}, column ${hole[1]}` : ''}`;
  return (
    <Canvas
      label={label}
      height={(width) => fit(width).size * rows + 4}
      draw={draw}
      onClick={pick}
      style={{ cursor: 'pointer' }}
    />
  );
}
