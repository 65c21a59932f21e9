// Runs in the browser: one contender of one job, named by the URL.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { DURATION } from './jobs/shared.jsx';

const query = Object.fromEntries(new URLSearchParams(location.search));
const job = await import(`./jobs/${query.job}.jsx`);
const Contender = job.contenders[query.name];
const count = Number(query.count);

const container = document.getElementById('root');
document.head.append(Object.assign(document.createElement('style'), { textContent: job.css }));
// However many boxes there are, all are in view.
container.style.setProperty('--side', `${Math.floor(Math.sqrt(400_000 / count))}px`);
const root = createRoot(container);

const render = (on) => flushSync(() => root.render(<Contender on={on} count={count} />));
const sleep = (time) => new Promise((resolve) => setTimeout(resolve, time));
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
const firstItem = () => container.querySelector('.item:not([hidden])');

/** Waits with a few timers: frame callbacks would add frames that the contender does not need. */
async function untilOver(on) {
  await sleep(DURATION * 2);
  for (let tries = 0; !on && job.unmounts && firstItem(); tries++) {
    if (tries > 600) throw new Error(`${query.name} never unmounted.`);
    await sleep(50);
  }
  await painted();
  await sleep(100);
}

/** Makes one change and waits for its end. Returns the milliseconds to its first painted frame. */
async function play(on) {
  await painted();
  const start = performance.now();
  for (let done = 0; done < (job.renders ?? 1); done++) render(on);
  await painted();
  const firstFrame = performance.now() - start;
  await untilOver(on);
  return firstFrame;
}

/** Plays one change, and throws unless some frame finds an item on its way. */
async function check(on) {
  const values = new Set();
  // With few frames, all may miss the middle of an animation that the compositor plays.
  let isPlaying = false;
  let frame = requestAnimationFrame(function look() {
    frame = requestAnimationFrame(look);
    const item = firstItem();
    if (!item) return;
    values.add(job.read(item));
    isPlaying ||= item.getAnimations().some((each) => each.effect.getTiming().duration >= DURATION);
  });
  await play(on);
  cancelAnimationFrame(frame);
  if (!isPlaying && values.size < 3)
    throw new Error(`${query.name} did not animate: ${[...values]}`);
}

async function clear() {
  // Twice, because React keeps the tree before the last.
  for (const nothing of [<i key="i" />, null]) flushSync(() => root.render(nothing));
  await sleep(100);
}

/** Starts an entrance, then holds the main thread. Returns when, in seconds since the epoch. */
async function block(time) {
  render(true);
  await sleep(300);
  const from = Date.now();
  while (Date.now() < from + time);
  return [from / 1000, Date.now() / 1000];
}

window.bench = { names: Object.keys(job.contenders), render, play, check, clear, block, sleep };
