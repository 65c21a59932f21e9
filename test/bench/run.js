// npm run bench -- [--job fade] [--only afterpaint,Radix] [--rounds 7] [--write]
import { parseArgs } from 'node:util';
import { framesWhileBlocked, sample, sampleHeavy, startLab } from './measure.js';
import { report, writeDocs } from './report.js';

const COUNTS = {
  fade: 1000,
  panels: 200,
  sections: 200,
  shuffle: 500,
  layout: 500,
  morph: 100,
  bars: 500,
};
/** A contender that takes longer than this is measured in the first round only. */
const SLOW_MS = 1500;
/** The sizes of the job `unchanged`, in which nothing moves. */
const UNCHANGED = [500, 5000];

const { values: options } = parseArgs({
  options: {
    job: { type: 'string', multiple: true },
    only: { type: 'string' },
    rounds: { type: 'string', default: '7' },
    write: { type: 'boolean' },
  },
});
const HEAVY = ['open', 'accordion', 'stream', 'dialog', 'remove'];
const JOBS = [...HEAVY, ...Object.keys(COUNTS), 'unchanged', 'blocked'];
const jobs = options.job ?? JOBS;
const rounds = Number(options.rounds);
if (!(rounds >= 1) || jobs.some((job) => !JOBS.includes(job))) {
  throw new Error(`Give --rounds a number from 1 up, and --job one of ${JOBS.join(', ')}.`);
}
if (options.write && (options.job || options.only)) throw new Error('--write needs a whole run.');

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const medians = (samples) =>
  Object.fromEntries(
    Object.keys(samples[0]).map((key) => [key, median(samples.map((s) => s[key]))]),
  );

const lab = await startLab();
const namesOf = (job) => lab.withPage({ job }, ({ page }) => page.evaluate('bench.names'));

async function runJob(job, count, names) {
  const moves = job in COUNTS;
  const entries = [
    ...(names ?? (await namesOf(job))).map((name) => ({ label: name, name, count })),
    ...(moves ? [{ label: 'tenfold', name: 'afterpaint', count: count * 10 }] : []),
  ].filter(({ label }) => options.only?.split(',').includes(label) ?? true);

  const samples = new Map(entries.map((entry) => [entry, []]));
  // The heavy page's jobs are short, and their first paint is noisy.
  const all = names ? 2 * rounds + 1 : rounds;
  for (let round = 0; round < all; round++) {
    console.error(`${job}: round ${round + 1} of ${all}`);
    // Each round starts one further on, so that a slow spell of the machine falls on all alike.
    for (const position of entries.keys()) {
      const entry = entries[(position + round) % entries.length];
      // No ratio to the best peer depends on a contender that takes this long.
      if (samples.get(entry)[0]?.cpu > SLOW_MS) continue;
      const settings = { ...entry, job, mustAnimate: moves && entry.label !== 'tenfold' };
      const measured = names
        ? lab.withPage({ ...settings, folder: 'heavy/' }, sampleHeavy)
        : lab.withPage(settings, (page) => sample(page, settings));
      samples.get(entry).push(await measured);
    }
  }
  return Object.fromEntries([...samples].map(([{ label }, each]) => [label, medians(each)]));
}

try {
  const results = { version: lab.version, rounds, heavy: {}, jobs: {}, unchanged: {}, blocked: {} };
  const heavy = await lab.withPage({ folder: 'heavy/' }, ({ page }) => page.evaluate('bench.jobs'));
  for (const [job, title, names] of heavy.filter(([name]) => jobs.includes(name)))
    results.heavy[title] = await runJob(job, 0, names);
  for (const job of jobs.filter((name) => name in COUNTS))
    results.jobs[job] = await runJob(job, COUNTS[job]);
  for (const count of jobs.includes('unchanged') ? UNCHANGED : []) {
    results.unchanged[count] = await runJob('unchanged', count);
  }
  for (const name of jobs.includes('blocked') ? await namesOf('blocked') : []) {
    results.blocked[name] = await lab.withPage({ job: 'blocked', name }, framesWhileBlocked);
  }
  console.log(report(results));
  if (options.write) await writeDocs(results);
} finally {
  await lab.close();
}
