import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { chart } from './chart.js';

const TITLES = {
  fade: '1,000 boxes fade in, then out',
  panels: '200 panels open, then shut',
  sections: '200 sections with headers are all expanded, then collapsed',
  shuffle: '500 rows are shuffled, then put back',
  layout: '500 lone boxes move together, then back',
  morph: '100 shared elements morph together, then back',
  bars: '500 bars change their width, then back',
};

const COLUMNS = {
  cpu: 'CPU, ms',
  warmCpu: 'Warmed',
  firstFrame: 'First frame, ms',
  warmFirstFrame: 'Warmed',
  layouts: 'Layouts',
  styles: 'Style passes',
  heap: 'Heap each, bytes',
};

const whole = (value) => Math.round(value).toLocaleString('en');
const times = (value) => `${value.toFixed(2)} ×`;
const table = (head, rows) =>
  [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

/** The contenders of a job, from the least main-thread time to the most. */
const ranked = ({ tenfold, ...job }) => Object.entries(job).sort(([, a], [, b]) => a.cpu - b.cpu);

function section([job, results]) {
  const { afterpaint: kit, 'afterpaint/lite': lite, baseline, tenfold } = results;
  const [peerName, peer] =
    ranked(results).find(([name]) => !/^(afterpaint|baseline)/.test(name)) ?? [];
  const rows = ranked(results).map(([name, figures]) => [
    name,
    ...Object.keys(COLUMNS).map((key) => whole(figures[key])),
  ]);
  const head = ['', ...Object.values(COLUMNS)];
  const against = (other, own = kit) =>
    `${times(own.cpu / other.cpu)} the CPU and ` +
    `${times(own.firstFrame / other.firstFrame)} the time to the first frame`;
  const ratios = kit && [
    peer && `- Against the fastest peer, ${peerName}: ${against(peer)}.`,
    baseline && `- Against the baseline: ${against(baseline)}.`,
    lite && `- The lite entry against the full one: ${against(kit, lite)}.`,
    tenfold &&
      `- With ten times as many, for each element: ${times(tenfold.cpu / 10 / kit.cpu)} the CPU, ` +
        `${times(tenfold.firstFrame / 10 / kit.firstFrame)} the time to the first frame and ` +
        `${times(tenfold.heap / kit.heap)} the heap.`,
  ];
  return `### ${TITLES[job]}\n\n${table(head, rows)}\n\n${(ratios ?? []).filter(Boolean).join('\n')}`;
}

function heavySection([title, results]) {
  const head = ['', 'To the first paint, ms', 'In all, ms', 'Layouts to the first paint', 'In all'];
  const rows = ranked(results).map(([name, each]) => [
    name,
    each.firstPaint.toFixed(1),
    whole(each.cpu),
    each.firstLayouts,
    each.layouts,
  ]);
  const peers = Object.entries(results).filter(([name]) => !/^(afterpaint|plain)/.test(name));
  const against = (key) => {
    const [name, best] = peers.toSorted(([, a], [, b]) => a[key] - b[key])[0];
    return `${times(results.afterpaint[key] / best[key])} ${name}`;
  };
  const ratios =
    results.afterpaint && peers.length
      ? `Against the best peer: ${against('firstPaint')} to the first paint, and ${against('cpu')} in all.`
      : '';
  return `### On a heavy page: ${title[0].toLowerCase()}${title.slice(1)}\n\n${table(head, rows)}\n\n${ratios}`;
}

/** Those of the job `unchanged`, there and back. */
const RENDERS = 40;

function unchangedSection(byCount) {
  const head = ['Rows', 'Each render, ms', 'In a plain `ul`', 'Layouts', 'Style passes'];
  const each = ({ cpu }) => (cpu / RENDERS).toFixed(1);
  const rows = Object.entries(byCount).flatMap(([count, all]) =>
    Object.entries(all)
      .filter(([kind]) => all[`${kind} baseline`])
      .map(([kind, kit]) => [
        `${whole(count)}, ${kind}`,
        each(kit),
        each(all[`${kind} baseline`]),
        kit.layouts,
        kit.styles,
      ]),
  );
  return rows.length ? ['### A list renders with nothing changed', table(head, rows)] : [];
}

/** The results as Markdown. */
export function report({ version, rounds, heavy, jobs, unchanged, blocked }) {
  const pictures = Object.entries(blocked);
  return [
    `Chromium ${version}, medians of ${rounds} rounds, and of ${2 * rounds + 1} on the heavy page.`,
    ...Object.entries(heavy).map(heavySection),
    ...Object.entries(jobs).map(section),
    ...unchangedSection(unchanged),
    ...(pictures.length
      ? ['### With the main thread blocked', table(['', 'Different frames in 0.9 s'], pictures)]
      : []),
  ].join('\n\n');
}

/** Replaces the figures and the chart in the docs. */
export async function writeDocs(results) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const text = readFileSync(page, 'utf8').replace(
    /(?<=<!-- figures -->)[^]*(?=<!-- \/figures -->)/,
    () => `\n\n${report(results)}\n\n`,
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: 'markdown' }));

  const groups = Object.entries(results.jobs).map(([job, all]) => [TITLES[job], ranked(all)]);
  writeFileSync(new URL('performance.svg', page), chart(groups));
}
