import { cdp, commands } from 'vitest/browser';
import { afterTheBatch, onCleanUp } from '../../support';

/** The style passes and layouts that `change`, and the microtasks after it, force from script. */
export async function countForcedWork(change: () => void) {
  await commands.startTrace();
  console.timeStamp('from');
  change();
  await afterTheBatch();
  console.timeStamp('to');
  return commands.stopTrace();
}

/** Changes the system's setting, for the length of the test. */
export async function preferReducedMotion(value: 'reduce' | 'no-preference') {
  const set = (features) => cdp().send('Emulation.setEmulatedMedia', { features });
  onCleanUp(() => void set([]));
  await set([{ name: 'prefers-reduced-motion', value }]);
}
