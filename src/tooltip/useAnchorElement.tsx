import { isEmpty, mergeProps, React, refOf, singleElementOf, useMergedRef } from '../utils';
import { useRefWarning, warn } from '../utils';
import type { ElementRef, Props, ReactElement, ReactNode } from '../utils';
import type { HoverIntent } from './HoverIntent';

/**
 * Wires the child of a `Tooltip`, on top of its own handlers, description and ref.
 * @param tooltipId Given while the tooltip is shown.
 */
export function useAnchorElement(
  children: ReactNode,
  intent: HoverIntent,
  anchorRef: ElementRef,
  tooltipId: string | undefined,
): ReactElement | null {
  const own = singleElementOf(children);
  const child: ReactElement<Props> = own ?? <span tabIndex={0}>{children}</span>;
  const ref = useMergedRef(anchorRef, refOf(child));

  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    React.useEffect(() => {
      const fault =
        'its child is text, a fragment or several elements, so a focusable <span> is put around it.';
      if (!own && !isEmpty(children))
        warn('Tooltip', `${fault} Give it exactly one element, such as a <button>.`);
    });
    // eslint-disable-next-line react-hooks/rules-of-hooks -- as above
    useRefWarning('Tooltip', own?.type, () => intent.anchor, 'without a tooltip');
  }
  if (isEmpty(children)) return null;

  const ids = [child.props['aria-describedby'], tooltipId].filter(Boolean).join(' ');
  const wiring = { ...intent.anchorHandlers, ...(ids && { 'aria-describedby': ids }) };
  return React.cloneElement(child, mergeProps(child.props, { ...wiring, ref }));
}
