import { installedPlugins } from './installed-plugins.js';
import type { Request } from './job.js';
import { serve } from './serve.js';

addEventListener('message', ({ data }: MessageEvent<Request>) => void serve(data, () => installedPlugins));
