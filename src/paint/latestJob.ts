import type { Job } from './batch';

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
