'use client';
import { Component, type ReactNode } from 'react';
import { roundUp } from '../../size/hold';

interface SetAsideProps {
  when: boolean;
  target: { element: HTMLElement | null };
  children: ReactNode;
}

type Size = Record<'width' | 'height', string>;

/**
 * Keeps an element at the size at which it was last seen, while it takes up no room. A class,
 * because no hook runs before React changes the DOM.
 */
export class SetAside extends Component<SetAsideProps> {
  override getSnapshotBeforeUpdate(previous: SetAsideProps): Size | null {
    const { when, target } = this.props;
    if (!when || previous.when || !target.element) return null;
    const { width, height } = getComputedStyle(target.element);
    return { width: roundUp(width), height };
  }

  override componentDidUpdate(previous: SetAsideProps, _state: unknown, size: Size | null): void {
    const { when, target } = this.props;
    if (when === previous.when || !target.element) return;
    const { width = '', height = '' } = size ?? {};
    Object.assign(target.element.style, {
      width,
      height,
      marginInlineEnd: width && `-${width}`,
      marginBottom: height && `-${height}`,
    });
  }

  override render(): ReactNode {
    return this.props.children;
  }
}
