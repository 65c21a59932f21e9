import { flushSync } from 'react-dom';
import { attempt } from '../shared/environment';
import { whenReactCanFlush } from './flush';
import { READ, STEP_COUNT, type Step } from './steps';

/**
 * Work on the DOM. It starts in the step `READ`, and yields the step that it waits for. The jobs of
 * a batch take each step together, so the browser recalculates once for all of them.
 */
export type Job<Result = void> = Generator<Step, Result, void>;

const queue: Job[] = [];
/** The jobs of the batch under way, by the step that they wait for. */
const waiting: (Job[] | undefined)[] = [];
/** What `oncePerStep` has found in the step under way. */
let findings: Map<unknown, Map<unknown, unknown>> | undefined;

/** Runs the job with all the others of this commit, in a microtask and so before the paint. */
export function enqueue(job: Job): void {
  if (queue.push(job) === 1) void Promise.resolve().then(() => whenReactCanFlush(flush));
}

/** For jobs: starts another in the same batch. It runs at once, as far as its first `yield`. */
export function joinBatch(job: Job): void {
  const { done, value: step } = job.next();
  if (!done) (waiting[step] ??= []).push(job);
}

/** A job with one thing to do, in the step named. */
export function* inStep(step: Step, callback: () => void): Job {
  yield step;
  callback();
}

/** Makes a reading that all the jobs of a step share. Outside a batch it is taken each time. */
export const oncePerStep =
  <Key, Value>(read: (key: Key) => Value) =>
  (key: Key): Value => {
    const found = findings?.get(read) ?? new Map();
    findings?.set(read, found);
    if (!found.has(key)) found.set(key, read(key));
    return found.get(key);
  };

function flush(): void {
  waiting[READ] = queue.splice(0);
  for (let step = READ; waiting.some(Boolean); step = (step + 1) % STEP_COUNT) {
    const jobs = waiting[step];
    if (!jobs) continue;
    waiting[step] = undefined;
    // Whatever state a step sets is one commit, made before the paint.
    attempt(() =>
      flushSync(() => {
        findings = new Map();
        for (const job of jobs) attempt(() => joinBatch(job));
        findings = undefined;
      }),
    );
  }
}
