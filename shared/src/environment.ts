/** The clock and randomness, passed in so that the library stays pure. */
export interface Environment {
  now(): Date;
  /** Cryptographically strong. */
  randomBytes(length: number): Uint8Array;
}
