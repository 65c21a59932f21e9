import { createPortal } from 'react-dom';
import { native, React, useIsomorphicLayoutEffect, windowOf } from '../utils';
import type { ReactElement, ReactNode } from '../utils';

/** What a tooltip takes from the surroundings of its anchor. */
// prettier-ignore
const INHERITED = [
  'direction', 'color-scheme', 'font-family',
  '--ap-duration', '--ap-exit-duration', '--ap-easing', '--ap-exit-easing',
  '--ap-tooltip-background', '--ap-tooltip-color', '--ap-tooltip-border', '--ap-tooltip-radius',
  '--ap-tooltip-padding', '--ap-tooltip-font-size', '--ap-tooltip-shadow',
  '--ap-tooltip-max-width', '--ap-tooltip-distance', '--ap-tooltip-arrow-size',
];

/** As far out as a tooltip can go: beyond a modal it is inert, beyond a shadow root unstyled. */
export function containerFor(anchor: Element): Element | ShadowRoot {
  const { body, fullscreenElement } = anchor.ownerDocument;
  const parent = anchor.parentElement;
  const root = anchor.getRootNode();
  return (
    native(parent)?.closest('dialog,[popover],[aria-modal=true]') ??
    (root instanceof windowOf(anchor).ShadowRoot ? root : null) ??
    (fullscreenElement?.contains(parent) ? fullscreenElement : body)
  );
}

interface LayerProps {
  anchor: Element | null;
  container: Element | ShadowRoot;
  children: ReactNode;
}

/**
 * Renders away from the anchor, with the theme that holds beside it. A sibling would upset
 * `:last-child` rules, join the name of a label, and be out of place in a table row or an SVG.
 */
export function Layer({ anchor, container, children }: LayerProps): ReactElement {
  const ref = React.useRef<HTMLElement>(null);

  useIsomorphicLayoutEffect(() => {
    const layer = ref.current;
    if (!layer || !anchor) return;
    for (const name of INHERITED) layer.style.removeProperty(name);
    const { getComputedStyle } = windowOf(anchor);
    const there = getComputedStyle(anchor.parentElement ?? anchor);
    const here = getComputedStyle(layer);
    // What is the same in both places stays inherited, and so follows a change of theme.
    INHERITED.map((name) => [name, there.getPropertyValue(name)] as const)
      .filter(([name, value]) => value !== here.getPropertyValue(name))
      .forEach(([name, value]) => layer.style.setProperty(name, value));
  }, [anchor, container]);

  return createPortal(
    <span ref={ref} style={{ display: 'contents' }}>
      {children}
    </span>,
    container,
  );
}
