// Runs in the browser: one contender of one job, on a page like a real app's.
import { memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { DURATION } from '../jobs/shared.jsx';
import { css, JOBS } from './jobs.jsx';

const query = Object.fromEntries(new URLSearchParams(location.search));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** About 3,000 rules of the kinds that Tailwind writes. */
const utilities = times(
  375,
  (n) => `
  .p-${n} { padding: ${n % 9}px } .m-${n} { margin: ${n % 5}px } .text-${n} { color: hsl(${n} 50% 30%) }
  .hover\\:bg-${n}:hover { background: hsl(${n} 50% 90%) }
  .group-hover\\:o-${n}:is(:where(.group):hover *) { opacity: .8 }
  :where(.space-y-${n} > :not(:last-child)) { margin-block-end: ${n * 4}px }
  :where(.divide-y-${n} > :not(:last-child)) { border-bottom: 1px solid }
  @media (width >= 48rem) { .md\\:gap-${n} { gap: ${n % 9}px } }`,
).join('');

document.head.append(
  Object.assign(document.createElement('style'), {
    textContent: `
      *, ::before, ::after { box-sizing: border-box; margin: 0; border: 0 solid }
      body { font: 14px/20px sans-serif }
      .app { display: grid; grid-template: 100vh / 200px minmax(0, 1fr) 400px }
      .app > * { overflow: auto } table { width: 100%; border-collapse: collapse }
      ${utilities} ${css}`,
  }),
);

const Side = memo(() => (
  <nav className="divide-y-1">
    {times(300, (n) => (
      <a key={n} className={`group p-${n} hover:bg-${n}`} style={{ display: 'block' }}>
        <b className={`text-${n}`}>Link</b> <span className={`group-hover:o-${n}`}>{n}</span>
      </a>
    ))}
  </nav>
));

const Table = memo(() => (
  <aside>
    <table>
      <tbody className="divide-y-1">
        {times(375, (n) => (
          <tr key={n} className={`hover:bg-${n}`}>
            {times(5, (cell) => (
              <td key={cell} className={`p-${cell}`}>
                <span className={`text-${n}`}>{n * cell}</span>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  </aside>
));

const job = JOBS[query.job];
const Contender = job?.contenders[query.name];
let setStep;

function App() {
  const [step, set] = useState(0);
  setStep = set;
  return (
    <div className="app">
      <Side />
      <main className="p-8">{Contender && <Contender step={step} />}</main>
      <Table />
    </div>
  );
}

flushSync(() => createRoot(document.getElementById('root')).render(<App />));

const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Goes through these steps, marks the first paint in the trace, and waits until all is at rest. */
async function play(...steps) {
  await painted();
  console.timeStamp('start');
  for (const [index, step] of steps.entries()) {
    flushSync(() => setStep(step));
    if (!index) await painted().then(() => console.timeStamp('painted'));
    await sleep(index ? 33 : 16);
  }
  await sleep(DURATION * 1.5);
  console.timeStamp('end');
}

window.bench = {
  jobs: Object.entries(JOBS).map(([key, { title, contenders }]) => [
    key,
    title,
    Object.keys(contenders),
  ]),
  there: () => play(...(job.steps ?? [1])),
};
