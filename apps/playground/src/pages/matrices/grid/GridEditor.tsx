import type { ClipboardEvent, KeyboardEvent, ReactNode } from 'react';
import { type Grid, MAX_CELL_LENGTH } from './grid.js';

const MAX_CELL_WIDTH = 12;

interface Props {
  readonly name: string;
  readonly grid: Grid;
  onChange(grid: Grid): void;
  /** Several cells were pasted into one. */
  onPasteTable(text: string): void;
  /** The cell that cannot be read, as `row:column`, and the id of the message that says why. */
  readonly invalid?: { readonly cell: string; readonly messageId: string };
}

/** A matrix of text boxes. The arrow keys and Enter move between them. */
export function GridEditor({ name, grid, onChange, onPasteTable, invalid }: Props): ReactNode {
  const widths = grid[0].map((_, j) => Math.min(MAX_CELL_WIDTH, Math.max(2, ...grid.map((row) => row[j].length))));
  const move = (event: KeyboardEvent<HTMLInputElement>, i: number, j: number): void => {
    const { selectionStart, selectionEnd, value, parentElement } = event.currentTarget;
    const targets: Record<string, number[] | false> = {
      ArrowUp: [i - 1, j],
      ArrowDown: [i + 1, j],
      Enter: [i + 1, j],
      ArrowLeft: selectionStart === 0 && [i, j - 1],
      ArrowRight: selectionEnd === value.length && [i, j + 1],
    };
    const [row, col] = (!event.shiftKey && targets[event.key]) || [];
    if (grid[row]?.[col] === undefined) return;
    event.preventDefault();
    const next = parentElement!.children[row * widths.length + col] as HTMLInputElement;
    next.focus();
    next.select();
  };
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text');
    if (!/[\t\n\r]/.test(text.trim())) return;
    event.preventDefault();
    onPasteTable(text);
  };
  return (
    <div className="scroller">
      <div
        className="grid-editor"
        style={{ gridTemplateColumns: widths.map((width) => `minmax(calc(${width}ch + 0.7em), 1fr)`).join(' ') }}
        onPaste={paste}
      >
        {grid.flatMap((row, i) =>
          row.map((text, j) => (
            <input
              key={`${i}:${j}`}
              type="text"
              aria-label={`${name}, row ${i + 1}, column ${j + 1}`}
              aria-invalid={invalid?.cell === `${i}:${j}`}
              aria-describedby={invalid?.cell === `${i}:${j}` ? invalid.messageId : undefined}
              autoCapitalize="off"
              autoComplete="off"
              spellCheck={false}
              placeholder="·"
              maxLength={MAX_CELL_LENGTH}
              value={text}
              onChange={(event) => onChange(grid.with(i, row.with(j, event.target.value)))}
              onKeyDown={(event) => move(event, i, j)}
            />
          )),
        )}
      </div>
    </div>
  );
}
