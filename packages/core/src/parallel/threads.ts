import type { Platform } from './protocol.js';

/** Web Workers. */
export const platform: Platform = {
  cores: () => globalThis.navigator?.hardwareConcurrency || 2,
  start(script, { onReply, onDeath }) {
    const worker = script.startWebWorker() as Worker;
    worker.onmessage = ({ data }) => onReply(data);
    worker.onmessageerror = () => onDeath('its reply could not be read');
    worker.onerror = (event) => {
      event.preventDefault();
      onDeath(event.message || 'its script could not be loaded');
    };
    return {
      post: (request, transfer) => worker.postMessage(request, [...transfer]),
      hold: () => undefined,
      stop: async () => worker.terminate(),
    };
  },
  answer(handle) {
    addEventListener('message', ({ data }) => {
      // An error thrown in a promise would not reach the pool, so it is reported as an uncaught one.
      handle(data)
        .then(({ value, transfer = [] }) => postMessage(value, { transfer: [...transfer] }))
        .catch(reportError);
    });
  },
};
