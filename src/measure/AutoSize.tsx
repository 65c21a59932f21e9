'use client';
import type { TimingProps } from '../core';
import { isInlineTag, useAutoSize } from '../layout';
import { checkChoice, mergeProps, polymorphic, React, useMergedRef } from '../utils';
import type { CSSProperties, ReactNode } from '../utils';

export interface AutoSizeProps extends TimingProps {
  /**
   * Which of its sizes glide. With `width` or `both` it is as wide as its content.
   * @default 'height'
   */
  axis?: 'height' | 'width' | 'both' | undefined;
  /** The content. */
  children?: ReactNode;
}

/** Glides to its content's new size. At rest it has its natural size and clips nothing. */
export const AutoSize = /* @__PURE__ */ polymorphic<AutoSizeProps>(
  'AutoSize',
  function AutoSize(props, forwardedRef) {
    const { as = 'div', axis = 'height', duration, easing, delay, children, ...rest } = props;
    const hugsContent = axis === 'width' || axis === 'both';
    if (process.env.NODE_ENV !== 'production')
      checkChoice('AutoSize', ['axis', axis], ['height', 'width', 'both']);

    const ref = useMergedRef(
      useAutoSize({ name: 'AutoSize', props, axis: hugsContent ? axis : 'height', hugsContent }),
      forwardedRef,
    );
    let style: CSSProperties | undefined;
    if (isInlineTag(as) && !('hidden' in rest && rest.hidden)) style = { display: 'inline-block' };
    else if (hugsContent) style = { width: 'fit-content' };

    const merged = mergeProps(mergeProps({ style }, rest), { className: 'ap-auto-size', ref });
    return React.createElement(as, merged, children);
  },
);
