import { readJob } from '@divconq/core/internal/parallel';
import { createPool } from '@divconq/core/parallel';

// A program that defines a ring and starts a job in one file would do this in each worker.
readJob('test', { beside: import.meta.url }, { pool: createPool() });
