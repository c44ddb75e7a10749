import { restyled, type Component } from "../model/component.js";
import { preorder } from "../model/runs.js";

/** Enough runs that no real message is cut, since a writer cannot join or group runs across batches. */
const BATCH_SIZE = 32_768;

/**
 * What `runsOf` gives, in one list or more. It is for a writer that copies its runs, since a few copies of all the runs
 * of a dense message would fill the heap.
 */
export function* runBatches(root: Component): Generator<Component[], void, undefined> {
  let batch: Component[] = [];
  for (const { component, style } of preorder(root)) {
    if (component.type === "text" && component.text === "") continue;
    if (batch.length === BATCH_SIZE) {
      yield batch;
      batch = [];
    }
    batch.push(restyled(component, style));
  }
  yield batch;
}
