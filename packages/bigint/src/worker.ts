import { serveTasks } from '@divconq/core/internal/parallel';
import { multiplyPieces } from './parallel/multiply-pieces.js';
import { convolveResidues } from './parallel/residues.js';

// Keeps the main entry point's code in one shared file, since each further file would slow its start-up.
export {} from './index.js';

serveTasks({ convolveResidues, multiplyPieces });
