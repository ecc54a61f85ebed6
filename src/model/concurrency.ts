/**
 * Does the work for each item, `lanes` at a time, and gives the results in the items' order. A failure or the
 * signal stops the rest. It settles only once every lane has wound up, so that nothing is left running.
 */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  lanes: number,
  signal: AbortSignal | undefined,
  work: (item: Item, signal: AbortSignal) => Promise<Result>,
): Promise<Result[]> {
  const failure = new AbortController();
  const results: Result[] = [];
  const queue = items.entries();
  const stopped = (): AbortSignal => AbortSignal.any(signal ? [signal, failure.signal] : [failure.signal]);
  const lane = async (stop: AbortSignal): Promise<void> => {
    try {
      for (const [index, item] of queue) {
        stop.throwIfAborted();
        results[index] = await work(item, stop);
      }
    } catch (error) {
      failure.abort(error);
    }
  };
  await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, () => lane(stopped())));
  failure.signal.throwIfAborted();
  return results;
}
