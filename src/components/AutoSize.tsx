'use client';
import type { CSSProperties, ReactNode } from 'react';
import type { TimingProps } from '../playback/timing';
import { useMergedRef } from '../shared/hooks';
import { mergeProps, polymorphic } from '../shared/props';
import { React } from '../shared/react';
import { quote, warn } from '../shared/warn';
import { isInlineTag, useAutoSize } from '../size/useAutoSize';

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
    if (process.env.NODE_ENV !== 'production' && !hugsContent && axis !== 'height') {
      const fix = 'Give it height, width or both.';
      warn('AutoSize', `axis is ${quote(axis)}, so "height" is used. ${fix}`);
    }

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
