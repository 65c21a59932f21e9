'use client';
import { cloneElement, useEffect, type ReactElement, type ReactNode } from 'react';
import { mergeProps, refOf, singleElementOf, type Props } from '../../shared/props';
import { useMergedRef, type ElementRef } from '../../shared/useMergedRef';
import { quoteComponent, warn } from '../../shared/warn';
import type { Intent } from './Intent';

/** Whether React renders nothing for it. */
export const isEmpty = (node: ReactNode): boolean =>
  node == null || node === '' || typeof node === 'boolean';

/**
 * Wires the child of a `Tooltip`, on top of its own handlers, description and ref.
 * @param tooltipId Given while the tooltip is shown.
 */
export function useAnchorElement(
  children: ReactNode,
  intent: Intent,
  anchorRef: ElementRef,
  tooltipId: string | undefined,
): ReactElement | null {
  const own = singleElementOf(children);
  const child: ReactElement<Props> = own ?? <span tabIndex={0}>{children}</span>;
  const ref = useMergedRef(anchorRef, refOf(child));

  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useEffect(() => {
      if (isEmpty(children)) return;
      if (!own) warnOfBadChild();
      else if (!intent.anchor) warnOfDroppedRef(child.type);
    });
  }
  if (isEmpty(children)) return null;

  const ids = [child.props['aria-describedby'], tooltipId].filter(Boolean).join(' ');
  const wiring = { ...intent.anchorHandlers, ...(ids && { 'aria-describedby': ids }) };
  return cloneElement(child, mergeProps(child.props, { ...wiring, ref }));
}

function warnOfBadChild(): void {
  warn(
    'Tooltip',
    'its child is text, a fragment or several elements, so a focusable <span> is put around it. ' +
      'Give it exactly one element, such as a <button>.',
  );
}

function warnOfDroppedRef(type: unknown): void {
  warn(
    'Tooltip',
    `${quoteComponent(type)} did not attach its ref, so it is ` +
      'shown without a tooltip. Pass its ref and props on to a DOM element.',
  );
}
