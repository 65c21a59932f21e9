import type { CoreTransitionProps } from '../core/props';
import type { OwnOptions } from '../transition/useTransition';
import { useOpenState } from '../utils/hooks';
import { polymorphic, singleElementOf } from '../utils/props';
import type { PolymorphicComponent, Props } from '../utils/props';
import { React, type ReactElement, type ReactNode, type Ref } from '../utils/react';
import { useSwitchWarning } from '../utils/useWarnings';
import { triggerBefore, useTrigger } from './trigger';

export interface PanelProps {
  /** Open or shut, when you hold the state. */
  open?: boolean | undefined;
  /**
   * Whether it starts open, when it holds its own state.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when the trigger, the browser's search or keyboard focus asks for a change, with its DOM event. */
  onOpenChange?: ((open: boolean, event: Event) => void) | undefined;
  /** Text or an element, rendered before the panel and wired as its disclosure button. */
  trigger?: ReactNode;
  /**
   * Fade while opening and shutting.
   * @default false
   */
  fade?: boolean | undefined;
  /**
   * Animate when first mounted as open.
   * @default false
   */
  appear?: boolean | undefined;
  /** The panel's id. One is made when a trigger needs it. */
  id?: string | undefined;
}

/**
 * Renders the panel itself.
 * @param props Those of its transition. They have no `show` if the panel has no state of its own.
 * @param own The options that both entries give it.
 * @param given The props that the user gave.
 */
type UsePanel<Given> = (
  props: CoreTransitionProps,
  ref: Ref<Element>,
  own: OwnOptions,
  given: Given,
  setOpen: (open: boolean, event: Event) => void,
) => ReactElement | null;

/** Makes a `Collapsible`: the state of a panel, and the button that changes it. */
export const createCollapsible = <Given extends PanelProps & Omit<CoreTransitionProps, 'show'>>(
  usePanel: UsePanel<Given>,
): PolymorphicComponent<Given> =>
  polymorphic<Given>('Collapsible', function Collapsible(given, ref) {
    const {
      open: controlled,
      defaultOpen,
      onOpenChange,
      trigger,
      fade,
      appear = false,
      ...rest
    } = given;
    if (process.env.NODE_ENV !== 'production') {
      // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed at build time
      useSwitchWarning('Collapsible', given, 'open');
    }
    const [open, setOpen] = useOpenState(controlled, defaultOpen, onOpenChange);
    const generatedId = React.useId();
    const props: Props = { ...rest, appear };
    if (trigger || open !== undefined) props.show = !!open;
    if (trigger) props.id ||= generatedId;

    const focusFallbacks = trigger ? triggerBefore : undefined;
    const own = { name: 'Collapsible', playsItsOwn: true, focusFallbacks };
    const panel = usePanel(props, ref, own, given, setOpen);
    const panelId =
      panel && ((given.asChild && singleElementOf(given.children)?.props.id) || props.id);
    return React.createElement(
      React.Fragment,
      null,
      useTrigger(trigger, !!open, setOpen, panelId),
      panel,
    );
  });
