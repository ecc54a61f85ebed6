import { SingleBar } from "cli-progress";
import type { Progress } from "../model/progress.js";

/** Work that ends sooner than this shows no progress at all. */
const QUIET_MILLISECONDS = 700;

/** Where standard error is no terminal, the bar is written as a line this often. */
const LOG_MILLISECONDS = 5000;

/** A progress bar on standard error. */
export class ProgressBar {
  private bar: SingleBar | undefined;
  private readonly started = performance.now();
  private shown = -Infinity;

  show({ task, done, total, detail = "" }: Progress): void {
    const now = performance.now();
    if (now - this.started < QUIET_MILLISECONDS) return;
    if (!process.stderr.isTTY) {
      if (now - this.shown < LOG_MILLISECONDS || done >= total) return;
      this.shown = now;
      console.error(`${task}: ${Math.floor((100 * done) / total)}%${detail && `, ${detail}`}`);
      return;
    }
    if (!this.bar) {
      const format = "{task} [{bar}] {percentage}% {detail}";
      // Without `linewrap` the bar turns the terminal's wrapping off, and a signal would leave it so.
      this.bar = new SingleBar({ format, barsize: 20, clearOnComplete: true, linewrap: true });
      this.bar.start(total, done, { task, detail });
    }
    this.bar.setTotal(total);
    this.bar.update(done, { task, detail });
  }

  clear(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
