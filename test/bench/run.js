// npm run bench -- [--job fade] [--only afterpaint,Radix] [--rounds 7] [--write]
import { parseArgs } from 'node:util';
import { framesWhileBlocked, sample, startLab } from './measure.js';
import { report, writeDocs } from './report.js';

const COUNTS = { fade: 1000, panels: 200, sections: 200, shuffle: 500, layout: 500, bars: 500 };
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
const JOBS = [...Object.keys(COUNTS), 'unchanged', 'blocked'];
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

async function runJob(job, count) {
  const moves = job in COUNTS;
  const entries = [
    ...(await namesOf(job)).map((name) => ({ label: name, name, count })),
    ...(moves ? [{ label: 'tenfold', name: 'afterpaint', count: count * 10 }] : []),
  ].filter(({ label }) => options.only?.split(',').includes(label) ?? true);

  const samples = new Map(entries.map((entry) => [entry, []]));
  for (let round = 0; round < rounds; round++) {
    console.error(`${job}: round ${round + 1} of ${rounds}`);
    // Each round starts one further on, so that a slow spell of the machine falls on all alike.
    for (const position of entries.keys()) {
      const entry = entries[(position + round) % entries.length];
      const settings = { ...entry, job, mustAnimate: moves && entry.label !== 'tenfold' };
      samples.get(entry).push(await lab.withPage(settings, (page) => sample(page, settings)));
    }
  }
  return Object.fromEntries([...samples].map(([{ label }, all]) => [label, medians(all)]));
}

try {
  const results = { version: lab.version, rounds, jobs: {}, unchanged: {}, blocked: {} };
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
