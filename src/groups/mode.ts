import { quote, warn } from '../shared/warn';

/** Whether the next child waits until the last has left, or enters while it leaves. */
export type Mode = 'out-in' | 'crossfade';

export function checkMode(name: string, mode: unknown): void {
  if (mode === 'crossfade' || mode === 'out-in') return;
  warn(name, `mode is ${quote(mode)}, so "out-in" is used. Give it out-in or crossfade.`);
}
