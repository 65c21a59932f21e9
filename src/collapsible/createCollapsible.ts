import { flushBeforePaint, type CoreTransitionProps } from '../core';
import type { OwnOptions } from '../transition/useTransition';
import { canPaint, mergeProps, polymorphic, React, singleElementOf, useOpenState } from '../utils';
import type { PolymorphicComponent, ReactElement, ReactNode, Ref } from '../utils';
import { triggerBefore, useTrigger } from './trigger';

export interface PanelProps {
  /** Open or shut, when you hold the state. */
  open?: boolean | undefined;
  /**
   * Whether it starts open, when it holds its own state.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when the trigger, the browser's search, keyboard focus or an invalid field asks for a change, with its DOM event. */
  onOpenChange?: ((open: boolean, event: Event) => void) | undefined;
  /**
   * Text or an element, rendered before the panel and wired as its disclosure button. The panel then
   * stays mounted once it has been opened, unless `keepMounted` is false.
   */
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
    const { open: _, defaultOpen, onOpenChange, trigger, fade, appear = false, ...rest } = given;
    const [open, setOpen] = useOpenState(given.open, defaultOpen, onOpenChange);
    const generatedId = React.useId();
    const hasState = 'open' in given || 'defaultOpen' in given || 'trigger' in given;
    // As in a `<details>`, what was typed in it must outlast its shutting.
    const [wasOpened, setWasOpened] = React.useState<true>();
    if (trigger && open && !wasOpened) setWasOpened(true);
    const keepMounted = given.keepMounted ?? wasOpened;

    function openForInvalidField({ target, nativeEvent }: React.FormEvent): void {
      // Not for `checkValidity()`, which shows nothing. The browser looks for a field to focus next.
      if (hasState && !open && canPaint() && (target as Element).matches(':user-invalid'))
        flushBeforePaint(() => setOpen(true, nativeEvent));
    }
    const props = mergeProps(
      { ...rest, appear, keepMounted },
      { onInvalidCapture: openForInvalidField },
    );
    if (hasState) props.show = open;
    if (trigger) props.id ||= generatedId;

    const focusFallbacks = trigger ? triggerBefore : undefined;
    const own = { name: 'Collapsible', playsItsOwn: true, focusFallbacks };
    const panel = usePanel(props, ref, own, given, setOpen);
    const panelId =
      panel && ((given.asChild && singleElementOf(given.children)?.props.id) || props.id);
    const button = useTrigger(trigger, !!open, setOpen, panelId);
    return React.createElement(React.Fragment, null, button, panel);
  });
