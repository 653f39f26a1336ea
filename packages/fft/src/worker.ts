import { serveTasks } from '@divconq/core/internal/parallel';
import { convolvePieces } from './parallel/tasks/convolve-pieces.js';
import { transformLines } from './parallel/tasks/transform-lines.js';
import { transformSignals } from './parallel/tasks/transform-signals.js';
import { unshare } from './parallel/tasks/unshare.js';

// Keeps the main entry point's code in one shared file, since each further file would slow its start-up.
export {} from './index.js';

serveTasks({ convolvePieces, transformLines, transformSignals, unshare });
