import { SingleBar } from "cli-progress";
import type { Progress } from "../model/progress.js";

/** Work that ends sooner than this shows no progress at all. */
const QUIET_MILLISECONDS = 700;

/** A progress bar on standard error; where that is no terminal, a line every few seconds. */
export class ProgressBar {
  private bar: SingleBar | undefined;
  private readonly started = performance.now();

  show({ task, done, total, detail = "" }: Progress): void {
    if (performance.now() - this.started < QUIET_MILLISECONDS) return;
    if (!this.bar) {
      this.bar = new SingleBar({
        format: "{task} [{bar}] {percentage}% {detail}",
        barsize: 20,
        clearOnComplete: true,
        linewrap: true,
        noTTYOutput: true,
        notTTYSchedule: 5000,
      });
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
