import Papa from 'papaparse';
import type { Standings } from './jobs.js';

/** One row for each measurement. Names from the lab are typed text, so none may become a formula. */
export function csvOf({ operation, ring = '', unit, lanes }: Standings): string {
  const fields = ['operation', 'ring', 'algorithm', 'size', unit, 'fitted exponent', 'predicted exponent'];
  const data = lanes.flatMap(({ name, points, fitted, predicted }) =>
    points.map(([size, cost]) => [operation, ring, name, size, cost, fitted?.power, predicted?.power]),
  );
  // The default pattern misses a formula that holds a line break.
  return Papa.unparse({ fields, data }, { escapeFormulae: /^[=+\-@\t\r]/ });
}
