import type { ScrollPosition } from '../../layout';

// The format is public: see docs/scrolling.md before changing any of these.
const ITEM = 'afterpaint:scroll';
const VERSION = 1;
const MAX_ENTRIES = 100;
const MAX_NAME_LENGTH = 200;

type Entry = [name: string, x: number, y: number];

interface Stored {
  version: number;
  positions: Entry[];
}

/** The positions that are newer than storage, or that storage would not take. Oldest first. */
const unsaved = new Map<string, Entry>();

/** The name under which a position is kept. A long one is cut, and ends in a hash of the whole. */
export function nameOf(kind: 'page' | 'element', key: string | number): string {
  const name = `${kind}:${key}`;
  if (name.length <= MAX_NAME_LENGTH) return name;
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = (Math.imul(hash, 31) + name.charCodeAt(i)) >>> 0;
  const ending = `#${hash.toString(36)}`;
  return name.slice(0, MAX_NAME_LENGTH - ending.length) + ending;
}

export function recall(name: string): ScrollPosition | undefined {
  const entry = unsaved.get(name) ?? load()?.find(([stored]) => stored === name);
  return entry && { x: entry[1], y: entry[2] };
}

/** In memory only, so it is cheap enough for every scroll event. */
export function remember(name: string, { x, y }: ScrollPosition): void {
  unsaved.delete(name);
  unsaved.set(name, [name, x, y]);
  if (unsaved.size > MAX_ENTRIES) unsaved.delete(unsaved.keys().next().value!);
}

/** Merges with what is stored now, which another frame of this tab may have added to. */
export function save(): void {
  const stored = unsaved.size ? load() : undefined;
  if (!stored) return;
  const others = stored.filter(([name]) => !unsaved.has(name));
  const positions = [...others, ...unsaved.values()].slice(-MAX_ENTRIES);
  try {
    sessionStorage.setItem(ITEM, JSON.stringify({ version: VERSION, positions } satisfies Stored));
    unsaved.clear();
  } catch {
    // Blocked or full: the positions stay in memory, and last as long as the page.
  }
}

/** Returns nothing if the item belongs to a later version, and so must be left as it is. */
function load(): Entry[] | undefined {
  try {
    const { version, positions }: Stored = JSON.parse(sessionStorage.getItem(ITEM) ?? '{}');
    if (version > VERSION) return undefined;
    return version === VERSION ? positions.filter(isEntry) : [];
  } catch {
    return [];
  }
}

const isEntry = (entry: unknown): entry is Entry =>
  Array.isArray(entry) &&
  entry.length === 3 &&
  typeof entry[0] === 'string' &&
  entry[0].length <= MAX_NAME_LENGTH &&
  entry.slice(1).every(Number.isFinite);
