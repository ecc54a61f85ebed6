/** How a command answers signals. A handler runs only between steps, so none can cut the writing of files in two. */
import { EXIT } from "./exit.js";

/** npx and npm pass on a Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const SAME_PRESS_MILLISECONDS = 500;

let interruption: AbortController | undefined;

function listen(controller: AbortController): void {
  let pressIsOver = false;
  process.on("SIGINT", () => {
    if (pressIsOver) process.exit(EXIT.interrupted);
    controller.abort();
    // A repeat that came while the thread was busy is heard after the timer, and before the immediate.
    setTimeout(() => setImmediate(() => (pressIsOver = true)), SAME_PRESS_MILLISECONDS).unref();
  });
  for (const signal of ["SIGTERM", "SIGHUP", "SIGQUIT"] as const) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}

/** Aborted by the first Ctrl-C, which asks the work to wind up. A second, or any other signal, ends the process. */
export function interruptSignal(): AbortSignal {
  if (!interruption) listen((interruption = new AbortController()));
  return interruption.signal;
}
