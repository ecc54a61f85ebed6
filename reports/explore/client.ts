import type { Progress } from "../../src/model/progress.js";
import type { Answers, Question, Reply, Request } from "./messages.js";

export interface Listener<Answer> {
  onProgress: (progress: Progress) => void;
  onAnswer: (answer: Answer) => void;
  onFailure: (message: string) => void;
}

/** A worker from code that the page holds as text, since a page opened from a file may load no other. */
export function startWorker(source: string): Worker {
  return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
}

/** Puts one question at a time to a worker. */
export class Client {
  private worker: Worker | undefined;
  private latest = 0;

  constructor(private readonly source: string) {}

  /** Cancels any question before it. */
  ask<Asked extends Question>(question: Asked, listener?: Listener<Answers[Asked["kind"]]>): void {
    const worker = (this.worker ??= startWorker(this.source));
    const id = ++this.latest;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.id !== id || id !== this.latest) return;
      if ("progress" in data) listener?.onProgress(data.progress);
      else if ("failure" in data) listener?.onFailure(data.failure);
      else listener?.onAnswer(data.answer as Answers[Asked["kind"]]);
    };
    worker.onerror = () => {
      this.worker = undefined;
      listener?.onFailure("This browser would not run the simulator.");
    };
    worker.postMessage({ ...question, id, source: this.source });
  }

  /** Asks for the best answer so far. */
  stop(): void {
    this.worker?.postMessage({ kind: "stop" } satisfies Request);
  }

  /** The listener hears no more. */
  cancel(): void {
    this.latest++;
    this.stop();
  }
}
