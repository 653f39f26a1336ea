import type { ReactNode } from 'react';

interface Props {
  readonly name: string;
  readonly chosen: string;
  onChoose(name: string): void;
  /** Why there are no figures, shown across `columns` cells where there are no `children`. */
  readonly remark: string | undefined;
  readonly columns: number;
  readonly children: ReactNode;
}

/** One algorithm's figures in a table, behind a button that chooses it. */
export function AlgorithmRow({ name, chosen, onChoose, remark, columns, children }: Props): ReactNode {
  return (
    <tr data-algorithm={name}>
      <th scope="row">
        <button
          className={name === chosen ? 'small primary' : 'small'}
          aria-pressed={name === chosen}
          onClick={() => onChoose(name)}
        >
          {name}
        </button>
      </th>
      {children ?? (
        <td colSpan={columns} className="muted">
          {remark}
        </td>
      )}
    </tr>
  );
}
