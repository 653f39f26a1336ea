/** x⁸ + x⁴ + x³ + x² + 1, modulo which x generates all 255 non-zero bytes. */
const MODULUS = 0x11d;

function powersOfX(): Uint8Array {
  const powers = new Uint8Array(2 * 255);
  for (let i = 0, power = 1; i < powers.length; i++, power = (power << 1) ^ (power & 0x80 ? MODULUS : 0))
    powers[i] = power;
  return powers;
}

/** EXP[i] is xⁱ. It runs round twice, so that a sum of two logarithms needs no reduction. */
export const EXP = powersOfX();
export const LOG = Uint8Array.from({ length: 256 }, (_, byte) => Math.max(0, EXP.indexOf(byte)));

export const mul = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : EXP[LOG[a] + LOG[b]]);
