/** Counts the primes below `limit` by trial division. */
export function countPrimes(limit: number): number {
  let count = 0
  for (let candidate = 2; candidate < limit; candidate++) {
    let divisor = 2
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++
    if (divisor * divisor > candidate) count++
  }
  return count
}

/** The argument of every task. */
export const LIMIT = 200_000
