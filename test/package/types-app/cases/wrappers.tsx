// What a design system exports. Its declarations can be written only if every type has a public name.
import * as kit from 'afterpaint';
import { createRef, forwardRef, memo, type ComponentProps, type ElementType } from 'react';

export const { AnimatedList, AutoResizeTextarea, Collapsible, FadeIn, Measure, SlideIn, Tooltip } =
  kit;
export const useSize = () => kit.useMeasure({ position: true });
export const useSave = () => kit.useAfterPaintAction(() => true);
export const useRow = () => kit.useEnterExit();
export const fromOf = (props: kit.SwapProps) => props.from;

export const side: kit.Side = 'start';
export const duration: kit.PerDirection<number> = { enter: 200 };

export const Item = forwardRef<HTMLLIElement, kit.PolymorphicProps<kit.FadeInProps, 'li'>>(
  (props, ref) => <kit.FadeIn {...props} as="li" ref={ref} />,
);

export const Link = (props: ComponentProps<typeof kit.SlideIn<'a'>>) => (
  <kit.SlideIn {...props} as="a" />
);

export function Drawer<T extends ElementType = 'div'>(
  props: kit.PolymorphicProps<kit.SlideInProps, T>,
) {
  return <kit.SlideIn<T> distance="100%" {...props} />;
}

const Memoized = memo(kit.FadeIn);

export const uses = [
  <Memoized show onClick={(event) => event.clientX} />,
  // @ts-expect-error -- no such prop
  <Memoized shown />,
  <Item value={3} show ref={createRef<HTMLLIElement>()} />,
  <Link href="/" from="top" />,
  <Drawer as="form" action="/" />,
  // @ts-expect-error -- a list item has no href
  <Item href="/" />,
  // @ts-expect-error -- nor has a form
  <Drawer as="form" href="/" />,
];
