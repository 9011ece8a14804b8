import type { Context, Controller, Listen } from '../controller.js';
import type { Tabber } from '../tabber.js';

/** Makes a controller only once its option is on, since most tabbers never need it. From then on it stays. */
export const onceAsked =
  (make: (context: Context) => Controller, isAsked: (host: Tabber) => boolean) =>
  (context: Context): Controller => {
    let controller: Controller | undefined;
    let listen: Listen;
    let cleanUp: (() => void) | void;
    return {
      connect(given) {
        listen = given;
        cleanUp = controller?.connect?.(listen);
        return () => cleanUp?.();
      },
      render() {
        if (!controller && context.host.isConnected && isAsked(context.host)) {
          controller = make(context);
          cleanUp = controller.connect?.(listen);
        }
        controller?.render?.();
      },
      change: (cause, previous) => controller?.change?.(cause, previous),
      measure: () => controller?.measure?.(),
    };
  };
