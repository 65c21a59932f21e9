'use client';
import type { ElementType, ReactElement } from 'react';
import { keyframePlayer, type ScaleProps, type SlideProps } from '../animation';
import { StarterContext, type CoreTransitionProps } from '../core';
import { LITE } from '../plugins/lists';
import { polymorphic, React, warn } from '../utils';
import type { AsProp, Lenient, PolymorphicComponent, PolymorphicProps, Props, Ref } from '../utils';
import { FADE, SCALE, SLIDE, type Preset } from './presets';
import { useTransition, type OwnOptions } from './useTransition';

export type FadeInProps = LiteTransitionProps;
export interface SlideInProps extends LiteTransitionProps, SlideProps {}
export interface ScaleInProps extends LiteTransitionProps, ScaleProps {}

/** Fades its content in and out. */
export const FadeIn: LiteComponent<FadeInProps> = /* @__PURE__ */ createLite<FadeInProps>(FADE);

/** Slides its content in from one side, and out to it. */
export const SlideIn: LiteComponent<SlideInProps> = /* @__PURE__ */ createLite<SlideInProps>(SLIDE);

/** Grows its content in, and shrinks it out. */
export const ScaleIn: LiteComponent<ScaleInProps> = /* @__PURE__ */ createLite<ScaleInProps>(SCALE);

function createLite<Own extends CoreTransitionProps>({
  name,
  hide,
  ownProps,
}: Preset<NoInfer<Own>>): PolymorphicComponent<Own> {
  return polymorphic<Own>(name, function usePreset(props, ref) {
    const player = keyframePlayer((options) => hide(props, options));
    return useLiteTransition(props, ref, { name, player }, ownProps);
  });
}

// prettier-ignore
const LEFT_OUT = ['inView', 'keepSpace', 'orientation', 'collapsedSize', 'hiddenUntilFound', 'contentProps'];

/** `useTransition` with the lite plugins. Development drops the props that only the full entry acts on. */
export function useLiteTransition(
  props: CoreTransitionProps & AsProp,
  ref: Ref<Element>,
  own: OwnOptions,
  ownProps?: string[],
): ReactElement | null {
  if (process.env.NODE_ENV !== 'production') {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
    useLimitWarnings(own.name, props);
    [own, ownProps] = [{ ...own, keepSpace: undefined }, [...LEFT_OUT, ...(ownProps ?? [])]];
  }
  return useTransition(LITE, props, ref, own, ownProps);
}

/** For development: warns of what only the full entry does. */
function useLimitWarnings(name: string, given: CoreTransitionProps & AsProp): void {
  const props = given as Props;
  const fix = `Use import { ${name} } from 'afterpaint'.`;
  const complain = (fault: string): void =>
    warn(name, `${fault}, which afterpaint/lite leaves out. ${fix}`);
  for (const prop of LEFT_OUT)
    if (props[prop] && props[prop] !== 'vertical') complain(`it is given ${prop}`);
  // Not `targetOf`, which would load a lazy child that is hidden.
  const child =
    given.asChild && React.isValidElement<Props>(given.children) ? given.children : undefined;
  const tag = child?.type ?? given.as;
  if (tag === 'dialog' || (child?.props ?? props).popover) complain('it is a dialog or a popover');
  if (tag === 'tr' && name === 'Collapsible') complain('it is a table row');
  if (React.useContext(StarterContext)) complain('it would take its turn in a Stagger');
}

/** The types of `afterpaint/lite` refuse these props. Import from `afterpaint` to use them. */
export type Without<Name extends string> = { [Prop in Name]?: never };

export interface LiteTransitionProps
  extends CoreTransitionProps, Without<'inView' | 'keepSpace' | 'popover'> {}

/** A component that can render any tag but those in `Tag`. */
export interface LiteComponent<Own, Tag = 'dialog'> {
  <T extends ElementType = 'div'>(
    props: PolymorphicProps<Lenient<Own>, T> & ([T] extends [Tag] ? { as: never } : unknown),
  ): ReactElement | null;
  displayName?: string;
}
