import { ringAt, serveTasks } from '@divconq/core/internal/parallel';

serveTasks({
  square: (n) => ({ value: n * n }),
  spin() {
    for (;;);
  },
  die: () => process.exit(7),
  async multiply({ address, a, b }) {
    const ring = await ringAt(address);
    return { value: [ring.name, ring.mul(a, b), ring.rootOfUnity?.(8, 1)] };
  },
  divide: async (address) => ({ value: (await ringAt(address)).inverse(0) }),
});
