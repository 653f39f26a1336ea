import { serveTasks } from '@divconq/core/internal/parallel';
import { multiplyTile } from './parallel/tile.js';

// Keeps the main entry point's code in one shared file, since each further file would slow its start-up.
export {} from './index.js';

serveTasks({ multiplyTile });
