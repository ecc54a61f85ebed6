/** How far a long piece of work has come. */
export interface Progress {
  /** What is being done, such as "Optimizing light loads". */
  task: string;
  done: number;
  total: number;
  /** The latest figure worth showing, such as the present gap. */
  detail?: string;
}

/** Ways to watch and end long work. */
export interface Controls {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}
