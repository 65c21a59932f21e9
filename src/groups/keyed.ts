import { Children, isValidElement, type ReactNode } from 'react';
import { resolveLazy } from '../shared/props';
import { warn } from '../shared/warn';

export interface Entry {
  key: string;
  /** For a child that is leaving, the last that was rendered. */
  child: ReactNode;
  isPresent: boolean;
}

/** One entry for each child that renders. Missing and duplicate keys go by position. */
export function toEntries(given: ReactNode, name: string): Entry[] {
  const children = resolveLazy(given);
  if (process.env.NODE_ENV !== 'production') checkKeys(children, name);
  const keys = new Set<string>();
  return Children.toArray(children).map((child, index) => {
    let key = (isValidElement(child) && child.key) || `text ${index}`;
    if (keys.has(key)) {
      if (process.env.NODE_ENV !== 'production') warnOfDuplicate(key, name);
      key += ` ${index}`;
    }
    keys.add(key);
    return { key, child, isPresent: true };
  });
}

/** Adds to `next` the entries that it has dropped, each beside the neighbour that it had. */
export function withLeavers(previous: Entry[], next: Entry[]): Entry[] {
  const groups = new Map(next.map((entry) => [entry.key, [entry]]));
  let leading: Entry[] = [];
  let group: Entry[] | undefined;
  for (const entry of previous) {
    const staying = groups.get(entry.key);
    if (!staying) (group ?? leading).push({ ...entry, isPresent: false });
    else {
      staying.unshift(...leading);
      leading = [];
      group = staying;
    }
  }
  return [leading, ...groups.values()].flat();
}

function checkKeys(children: ReactNode, name: string): void {
  Children.forEach(children, (child) => {
    if (!isValidElement(child) || child.key !== null) return;
    warn(name, 'a child has no key, so it goes by its position. Give it a key that is its own.');
  });
}

function warnOfDuplicate(path: string, name: string): void {
  const key = path.slice(path.indexOf('$') + 1);
  warn(name, `two children have the key "${key}", so they go by position. Give each its own key.`);
}
