import type { ElementType, ReactElement } from 'react';
import type { CoreTransitionProps } from '../core/props';
import type { PanelProps } from '../panel/createCollapsible';
import type { Lenient } from '../shared/lenient';
import type { PolymorphicProps } from '../shared/polymorphic';

/** The types of `afterpaint/lite` refuse these props. Import from `afterpaint` to use them. */
type Without<Name extends string> = { [Prop in Name]?: never };

export interface LiteTransitionProps
  extends CoreTransitionProps, Without<'inView' | 'keepSpace' | 'popover'> {}

export interface LitePanelProps
  extends
    PanelProps,
    Omit<LiteTransitionProps, 'show' | 'appear'>,
    Without<'orientation' | 'collapsedSize' | 'hiddenUntilFound'> {}

/** A component that can render any tag but those in `Tag`. */
export interface LiteComponent<Own, Tag = 'dialog'> {
  <T extends ElementType = 'div'>(
    props: PolymorphicProps<Lenient<Own>, T> & ([T] extends [Tag] ? { as: never } : unknown),
  ): ReactElement | null;
  displayName?: string;
}
