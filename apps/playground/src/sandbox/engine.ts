import type { Engine } from '../work/engine.js';
import { type Reply, toJobError } from '../work/job.js';

const START_WITHIN_MS = 15_000;

// The frame has no origin, so it sees none of the page's storage. Its policy, which its worker inherits, allows no
// network. The code runs in that worker, so that an endless loop blocks nothing and ends with the frame.
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:">
<script>
onmessage = ({ data: source, ports: [port] }) => {
  onmessage = null;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  worker.onmessage = ({ data }) => port.postMessage(data);
  worker.onerror = ({ message }) => port.postMessage({ type: 'error', error: { message: message || 'The sandbox stopped.' } });
  port.onmessage = ({ data }) => worker.postMessage(data);
  port.postMessage({ type: 'progress' });
};
</script>`;

/** An engine that runs jobs with the lab's code loaded, apart from the page, its storage and the network. */
export function startSandbox(code: string): Engine {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, srcdoc: FRAME });
  frame.setAttribute('sandbox', 'allow-scripts');
  const { port1: port, port2: farEnd } = new MessageChannel();
  let listener: ((reply: Reply) => void) | undefined;
  let broken: Reply | undefined;
  let watchdog: number | undefined;
  const fail = (reason: unknown): void => listener?.((broken = { type: 'error', error: toJobError(reason) }));

  frame.onload = () => {
    import('virtual:sandbox-source').then(({ default: source }) => {
      frame.contentWindow?.postMessage(source, '*', [farEnd]);
      watchdog = window.setTimeout(
        fail,
        START_WITHIN_MS,
        'The sandbox did not start. This site’s content security policy may forbid it.',
      );
    }, fail);
  };
  port.onmessage = ({ data }) => {
    clearTimeout(watchdog);
    listener?.(asReply(data));
  };
  document.body.append(frame);

  return {
    run(request, onReply) {
      listener = onReply;
      if (broken) onReply(broken);
      else port.postMessage({ request, code });
    },
    stop() {
      listener = undefined;
      port.close();
      frame.remove();
    },
  };
}

/** The lab's code can post anything. */
function asReply(data: unknown): Reply {
  const { type, result, error, fraction, partial } = Object(data) as Record<string, unknown>;
  if (type === 'result') return { type, result };
  if (type === 'error') return { type, error: toJobError(error) };
  return { type: 'progress', fraction: Number(fraction) || 0, partial };
}
