import { platform } from '#threads';
import { DivconqError } from '../errors.js';
import type { Parcel } from './protocol.js';

/** Marks a worker's global object, so that every installed copy of core can tell. */
const SERVING = Symbol.for('divconq.serving');

export const isServing = (): boolean => SERVING in globalThis;

/** The body of a worker script: it answers the pool's requests with these tasks, by name. */
export function serveTasks(tasks: Record<string, (input: never) => Parcel | Promise<Parcel>>): void {
  Reflect.set(globalThis, SERVING, true);
  platform.answer(async ({ task, input }) => {
    try {
      const { value, transfer } = await tasks[task](input as never);
      return { value: { result: value }, transfer };
    } catch (error) {
      const code = error instanceof DivconqError ? error.code : undefined;
      return { value: { failure: { code, message: error instanceof Error ? error.message : String(error) } } };
    }
  });
}
