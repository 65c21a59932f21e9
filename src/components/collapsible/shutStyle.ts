import type { CSSProperties } from 'react';
import type { TransitionOptions } from '../../core/options';
import type { Feature } from '../../core/useController';
import type { State } from '../../phase/table';
import type { Props } from '../../shared/props';

declare module '../../core/options' {
  interface GivenOptions {
    /** Replaces `display: none` for content that can be read or searched while it is shut. */
    shutStyle?: CSSProperties;
  }
}

/** A shut panel that is still partly shown, or that the browser's search sees into. */
export const shutStyle: Feature = {
  extend: (Base) =>
    class extends Base {
      override attributesFor(options: TransitionOptions, state: State): Props | undefined {
        const attributes = super.attributesFor(options, state) as Props;
        if (options.shutStyle && attributes.hidden) attributes.style = options.shutStyle;
        if (options.staysVisible) attributes.hidden = attributes.inert = undefined;
        return attributes;
      }
    },
};
