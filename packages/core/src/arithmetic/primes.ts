import { bigPowMod, reduce } from './residues.js';

const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n];

/** The prime factors of a positive safe integer, ascending, with repeats. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  for (let q = 2; q * q <= n; q += q === 2 ? 1 : 2) {
    for (; n % q === 0; n /= q) factors.push(q);
  }
  if (n > 1) factors.push(n);
  return factors;
}

/** The Baillie–PSW test: certain below 2^64, and no composite is known to pass it. */
export function isPrime(value: number | bigint): boolean {
  const n = BigInt(value);
  if (n < 2n) return false;
  for (const p of SMALL_PRIMES) if (n % p === 0n) return n === p;
  return passesMillerRabin(n) && !isSquare(n) && passesStrongLucas(n);
}

/** n as odd · 2^twos. */
function splitTwos(n: bigint): { odd: bigint; twos: number } {
  const twos = (n & -n).toString(2).length - 1;
  return { odd: n >> BigInt(twos), twos };
}

function passesMillerRabin(n: bigint): boolean {
  const { odd, twos } = splitTwos(n - 1n);
  let x = bigPowMod(2n, odd, n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function isSquare(n: bigint): boolean {
  let root = 1n << BigInt(2 * n.toString(16).length);
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return root * root === n;
}

function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a = reduce(a, n); a !== 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}

/** With Selfridge's parameters: P = 1, and the first D of 5, −7, 9, … that is not a square modulo n. */
function passesStrongLucas(n: bigint): boolean {
  let d = 5n;
  while (jacobi(d, n) !== -1) d = d > 0n ? -d - 2n : -d + 2n;
  const q = (1n - d) / 4n;
  const halve = (x: bigint): bigint => reduce((x & 1n ? x + n : x) >> 1n, n);

  const { odd, twos } = splitTwos(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  const double = (): void => {
    [u, v, qPower] = [(u * v) % n, reduce(v * v - 2n * qPower, n), (qPower * qPower) % n];
  };
  for (const bit of odd.toString(2)) {
    double();
    if (bit === '1') [u, v, qPower] = [halve(u + v), halve(d * u + v), reduce(qPower * q, n)];
  }
  if (u === 0n) return true;
  for (let i = 0; i < twos; i++, double()) if (v === 0n) return true;
  return false;
}
