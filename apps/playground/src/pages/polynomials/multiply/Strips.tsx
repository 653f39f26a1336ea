import type { TraceNode } from '@divconq/core';
import type { ReactNode } from 'react';
import type { TraceStep } from '../../../ui/trace-steps.js';
import { superscript } from '../../../ui/figures.js';
import { detailOf } from './narration.js';

interface Strip {
  readonly name: string;
  readonly cells: readonly string[] | undefined;
  /** The degree of the first cell. */
  readonly shift?: number;
  /** From this degree on, the cells are the high half. */
  readonly half?: number;
  readonly kind?: 'part' | 'result';
}

function stripsOf({ phase, node }: TraceStep): Strip[] {
  const { a, b, product, coefficients, values, half } = detailOf(node);
  const isDone = phase !== 'divide';
  const result = (name: string, cells: Strip['cells']): Strip => ({
    name,
    kind: 'result',
    cells: isDone ? cells : cells?.map(() => ''),
  });
  if (node.label === 'interpolate') return [{ name: 'values', cells: values }, result('coefficients', coefficients)];
  if (coefficients) return [{ name: 'coefficients', cells: coefficients }, result('values', values)];
  const parts = phase === 'combine' ? partsOf(node) : [];
  return [{ name: 'A', cells: a, half }, { name: 'B', cells: b, half }, ...parts, result('A · B', product)];
}

/** The products of a Karatsuba step, each at the degree where it lands. */
function partsOf(node: TraceNode): Strip[] {
  const { half } = detailOf(node);
  const [low, high, sums] = ['low', 'high', 'sums'].map((role) => {
    const child = node.children.find((call) => call.role === role);
    return child && detailOf(child).product;
  });
  if (!half || !low || !high || !sums) return [];
  return [
    { name: 'low', cells: low },
    { name: '+ sums', cells: sums, shift: half },
    { name: '− low', cells: low, shift: half },
    { name: '− high', cells: high, shift: half },
    { name: '+ high', cells: high, shift: 2 * half },
  ].map((strip) => ({ ...strip, kind: 'part' }));
}

/** The coefficients of the call under way, in columns by degree. */
export function Strips({ step }: { step: TraceStep }): ReactNode {
  const strips = stripsOf(step).filter(({ cells }) => cells);
  if (strips.length === 0) return <p className="muted">This call does not note its coefficients, or has over 64.</p>;
  const columns = Array.from(
    { length: Math.max(...strips.map(({ cells, shift = 0 }) => cells!.length + shift)) },
    (_, i) => i,
  );
  const isTransform = detailOf(step.node).values !== undefined;
  return (
    <div className="scroller" tabIndex={0} role="group" aria-label="Coefficients of this call">
      <table className="strips">
        <thead>
          <tr>
            <td />
            {columns.map((i) => (
              <th key={i}>{isTransform ? i : `x${superscript(i)}`}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {strips.map(({ name, cells, shift = 0, half = Infinity, kind }) => (
            <tr key={name} className={kind} data-strip={name}>
              <th scope="row">{name}</th>
              {columns.map((i) => (
                <td key={i} className={cells![i - shift] === undefined ? undefined : i < half ? 'cell' : 'cell high'}>
                  {cells![i - shift]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
