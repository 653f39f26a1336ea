import type { ReactNode } from 'react';
import type { Journey } from './journey.js';
import { power } from './moments.js';

const RADIUS = 112;
const MAX_LABELS = 16;
/** A longer residue would run into its neighbours. */
const MAX_LABEL_LENGTH = 4;

interface Props {
  readonly journey: Journey;
  readonly lit: readonly number[];
  onPick(k: number): void;
}

/** The roots of unity. Those of a prime field go round in the same way, so they are drawn in the order of their powers. */
export function RootCircle({ journey: { roots, modulus }, lit, onPick }: Props): ReactNode {
  const n = roots.length;
  const at = (k: number, radius: number): [number, number] => {
    const angle = (2 * Math.PI * k) / n;
    return [radius * Math.cos(angle), -radius * Math.sin(angle)];
  };
  const stride = Math.ceil(n / MAX_LABELS);
  const named = modulus !== undefined && stride === 1 && roots.every((root) => root.length <= MAX_LABEL_LENGTH);
  const dotRadius = named ? 15 : stride === 1 ? 8 : 4.5;
  return (
    <svg
      className="root-circle"
      viewBox="-160 -160 320 320"
      role="img"
      aria-label={`The ${n} roots of unity${modulus ? ` modulo ${modulus}` : ' in the complex plane'}, of which ${lit.length} lit`}
    >
      {!modulus && <path className="axes" d={`M${-RADIUS},0H${RADIUS}M0,${-RADIUS}V${RADIUS}`} />}
      <circle className={modulus ? 'rim cycle' : 'rim'} r={RADIUS} />
      {lit.length > 2 && <polygon points={lit.map((k) => at(k, RADIUS)).join(' ')} />}
      {lit.length <= 2 && lit.map((k) => <path key={k} className="spoke" d={`M0,0L${at(k, RADIUS)}`} />)}
      {roots.map((root, k) => {
        const [[x, y], [labelX, labelY]] = [at(k, RADIUS), at(k, RADIUS + dotRadius + 16)];
        return (
          <g key={k} className={lit.includes(k) ? 'root lit' : 'root'} data-root={k} onClick={() => onPick(k)}>
            <title>{`${power(k)} = ${root}`}</title>
            <circle cx={x} cy={y} r={dotRadius} />
            {named && (
              <text className="residue" x={x} y={y}>
                {root}
              </text>
            )}
            {k % stride === 0 && (
              <text x={labelX} y={labelY}>
                {power(k)}
              </text>
            )}
          </g>
        );
      })}
      <text className="centre" y={lit.length <= 2 && lit.some((k) => k > n / 2) ? -20 : 20}>
        {modulus ? `mod ${modulus.length > 12 ? 'p' : modulus}` : ''}
      </text>
    </svg>
  );
}
