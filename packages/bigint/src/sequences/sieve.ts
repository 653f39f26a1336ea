/** The odd primes up to `limit`, by the sieve of Eratosthenes. */
export function oddPrimesUpTo(limit: number): number[] {
  const composite = new Uint8Array((limit >> 1) + 1);
  const primes: number[] = [];
  for (let p = 3; p <= limit; p += 2) {
    if (composite[p >> 1]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple <= limit; multiple += 2 * p) composite[multiple >> 1] = 1;
  }
  return primes;
}
