import { type GMPFunctions, init } from 'gmp-wasm';

/** A call of GMP on operands that already lie in its memory, so that it pays for no conversion. */
export interface GmpJob {
  run(): void;
  /** The results of the last run. */
  read(): bigint[];
  close(): void;
}

type Call = (gmp: GMPFunctions, ...registers: number[]) => void;

/** `call` receives the registers of the results, then those of the operands. */
export async function gmpJob(results: number, operands: readonly bigint[], call: Call): Promise<GmpJob> {
  const { binding: gmp } = await init();
  const registers = [...Array<bigint>(results).fill(0n), ...operands].map((value) => {
    const register = gmp.mpz_t();
    gmp.mpz_init_set_string(register, value.toString(16), 16);
    return register;
  });
  return {
    run: () => call(gmp, ...registers),
    read: () => registers.slice(0, results).map((register) => BigInt(`0x${gmp.mpz_to_string(register, 16)}`)),
    close() {
      for (const register of registers) {
        gmp.mpz_clear(register);
        gmp.mpz_t_free(register);
      }
    },
  };
}
