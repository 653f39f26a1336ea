import type { Registry } from './registry.js';

/** What a job receives beside its input. */
export interface Tools extends Registry {
  /** Reports the fraction that is done, and optionally a partial result to draw meanwhile. */
  progress(fraction: number, partial?: unknown): void;
}

/** An export of a page's `jobs.ts`. Its input and output cross a thread, so they are plain data. */
export type Job<Input = never, Output = unknown> = (input: Input, tools: Tools) => Output | Promise<Output>;

export interface JobError {
  readonly message: string;
  readonly code?: string;
  /** For a parse error, the index in the text. */
  readonly position?: number;
  /** The input that it belongs beside, if the job said so with `blame`. */
  readonly field?: string;
}

export interface Request {
  readonly page: string;
  readonly name: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly type: 'progress'; readonly fraction: number; readonly partial?: unknown }
  | { readonly type: 'result'; readonly result: unknown }
  | { readonly type: 'error'; readonly error: JobError };

/** An error that shows beside the input of this name. */
export const fault = (field: string, message: string): Error => Object.assign(new Error(message), { field });

/** Runs the reading of one input, so that an error in it shows beside that input. */
export function blame<T>(field: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw Object.assign(new Error(), { field }, toJobError(error));
  }
}

export function toJobError(error: unknown): JobError {
  const { message = String(error), code, position, field } = Object(error) as Partial<JobError>;
  return {
    message: String(message),
    ...(typeof code === 'string' && { code }),
    ...(typeof position === 'number' && { position }),
    ...(typeof field === 'string' && { field }),
  };
}
