import { observe } from '../../measure/observe';
import { OUT_OF_SIGHT } from './mirror';

interface Probe {
  listeners: Set<() => void>;
  remove(): void;
}

const probes = new WeakMap<Document, Map<string, Probe>>();

/**
 * Calls back, before the paint, when text in this font changes size. One hidden line serves all the
 * fields that share the font. No event would do: WebKit fires none, and no browser does for a font
 * that is added already loaded.
 * @param font CSS declarations.
 */
export function probeFont(document: Document, font: string, onChange: () => void): () => void {
  const byFont = probes.get(document) ?? new Map<string, Probe>();
  probes.set(document, byFont);
  const probe = byFont.get(font) ?? addProbe(document, font);
  byFont.set(font, probe);
  probe.listeners.add(onChange);
  return () => {
    probe.listeners.delete(onChange);
    if (probe.listeners.size) return;
    byFont.delete(font);
    probe.remove();
  };
}

function addProbe(document: Document, font: string): Probe {
  const listeners = new Set<() => void>();
  const line = document.createElement('span');
  line.style.cssText = `${OUT_OF_SIGHT}white-space:pre;font-size:100px;${font}`;
  line.textContent = 'Wim 01';
  document.documentElement.append(line);

  let width: number | undefined;
  const unobserve = observe(line, () => {
    const before = width;
    width = line.offsetWidth;
    if (before === undefined || before === width) return undefined;
    return () => listeners.forEach((listener) => listener());
  });
  return {
    listeners,
    remove() {
      unobserve();
      line.remove();
    },
  };
}
