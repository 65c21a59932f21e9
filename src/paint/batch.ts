import { flushSync } from 'react-dom';
import { attempt } from '../shared/environment';
import { onAfterPaint } from './afterPaint';
import { whenReactCanFlush } from './flush';

/**
 * Work on the DOM that reads, yields, writes, yields, reads and so on. The jobs of a batch take
 * each step together, so the browser recalculates once per round, however many there are.
 */
export type Job<Result = void> = Generator<void, Result, void>;

let queue: Job[] = [];
const waitingForPaint = new Map<Window, (() => void)[]>();

/** Runs the job with all the others of this commit, in a microtask and so before the paint. */
export function enqueue(job: Job): void {
  if (queue.push(job) === 1) void Promise.resolve().then(() => whenReactCanFlush(flush));
}

/** For jobs: calls back once this batch has been painted, in one task with all the others. */
export function afterBatchIsPainted(view: Window, callback: () => void): void {
  if (!waitingForPaint.get(view)?.push(callback)) waitingForPaint.set(view, [callback]);
}

function flush(): void {
  let jobs = queue;
  queue = [];
  while (jobs.length) {
    const stepping = jobs;
    jobs = [];
    // Whatever state a step sets is one commit, made before the paint.
    attempt(() =>
      flushSync(() => {
        for (const job of stepping) attempt(() => job.next().done || jobs.push(job));
      }),
    );
  }
  waitingForPaint.forEach((callbacks, view) =>
    onAfterPaint(() => callbacks.forEach(attempt), view),
  );
  waitingForPaint.clear();
}
