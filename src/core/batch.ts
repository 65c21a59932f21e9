import { flushSync } from 'react-dom';
import { attempt } from '../utils/basics';
import { pendingViewTransition } from '../utils/internals';
import { READ, WRITE, type Step } from './steps';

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

/** Calls back in the next batch, among its first writes. */
export const inNextWrite = (callback: () => unknown): void => enqueue(inStep(WRITE, callback));

/** Makes a reading that all the jobs of a step share. Outside a batch it is taken each time. */
export const oncePerStep =
  <Key, Value>(read: (key: Key) => Value) =>
  (key: Key): Value => {
    const found = findings?.get(read) ?? new Map();
    findings?.set(read, found);
    if (!found.has(key)) found.set(key, read(key));
    return found.get(key);
  };

let findingsBeforeCommit: typeof findings;

/** For `getSnapshotBeforeUpdate`: the readings of all who call this count as one step. */
export function readBeforeCommit<Value>(read: () => Value): Value {
  if (!findingsBeforeCommit) enqueue(inStep(READ, () => (findingsBeforeCommit = undefined)));
  findings = findingsBeforeCommit ??= new Map();
  const value = read();
  findings = undefined;
  return value;
}

function flush(): void {
  waiting[READ] = queue.splice(0);
  for (let step = READ; step >= 0; step = waiting.findIndex(Boolean)) {
    const jobs = waiting[step] as Job[];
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

/** For jobs: collects what they hand in during a step, and calls `run` with all of it right after. */
export function together<Item>(run: (items: Item[]) => void): (item: Item) => void {
  const collected = oncePerStep((_run: unknown): Item[] => []);
  return (item) => {
    const items = collected(run);
    if (items.push(item) === 1) joinBatch(inStep(READ, () => run(items)));
  };
}

const latest = /* @__PURE__ */ new WeakMap<object, Job>();

/** Runs `job` until another starts for the same `owner`, or `dropJob` is called. */
export function* asLatestJob(owner: object, job: Job): Job {
  latest.set(owner, job);
  for (const step of job) {
    yield step;
    if (latest.get(owner) !== job) return;
  }
}

export const dropJob = (owner: object): unknown => latest.delete(owner);

/**
 * Calls back as soon as `flushSync` is harmless, which is nearly always at once. While the browser
 * captures a `<ViewTransition>`, React would cancel that in order to commit. The capture ends
 * before the new page is first painted.
 */
export function whenReactCanFlush(callback: () => void): void {
  const transition = pendingViewTransition();
  if (transition) transition.ready.then(callback, callback);
  else callback();
}

/** Commits what `update` sets before the next paint. */
export const flushBeforePaint = (update: () => void): void =>
  whenReactCanFlush(() => flushSync(update));
