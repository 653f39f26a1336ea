import type { Plugin } from '@divconq/core';
import { installedPlugins } from '../work/installed-plugins.js';
import { blame, type Request } from '../work/job.js';
import { serve } from '../work/serve.js';
import { loadCode } from './load-code.js';
import { captureConsole } from './output.js';

captureConsole();
let labPlugin: Plugin | undefined;

addEventListener('message', ({ data: { request, code } }: MessageEvent<{ request: Request; code: string }>) => {
  void serve(request, () => [...installedPlugins, (labPlugin ??= blame('code', () => loadCode(code)))]);
});
