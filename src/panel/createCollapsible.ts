import type { CoreTransitionProps } from '../core/props';
import type { FocusOrigins } from '../shared/focus';
import { useOpenState } from '../shared/hooks';
import { mergeProps, mergeRefs, polymorphic, refOf, resolveLazy } from '../shared/props';
import { singleElementOf, wrapsChild, type PolymorphicComponent } from '../shared/props';
import type { Props } from '../shared/props';
import { React, type ReactElement, type ReactNode, type Ref } from '../shared/react';
import { useSwitchWarning } from '../shared/useWarnings';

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
 * @param given Those that the user gave.
 */
type UsePanel<Given> = (
  props: CoreTransitionProps,
  ref: Ref<Element>,
  given: Given,
  setOpen: (open: boolean, event: Event) => void,
) => ReactElement | null;

/**
 * Makes a `Collapsible`: the state of a panel, and the button that changes it.
 * @param before Gives what is rendered beside them even while the panel is not.
 */
export const createCollapsible = <Given extends PanelProps & Omit<CoreTransitionProps, 'show'>>(
  usePanel: UsePanel<Given>,
  before?: (isOpen: unknown) => ReactNode,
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

    const panel = usePanel(props, ref, given, setOpen);
    const panelId =
      panel && ((given.asChild && singleElementOf(given.children)?.props.id) || props.id);
    return React.createElement(
      React.Fragment,
      null,
      before?.(open),
      useTrigger(trigger, !!open, setOpen, panelId),
      panel,
    );
  });

const TRIGGER = '[aria-expanded]';

type Part = ReactElement<Props>;

/**
 * Renders the disclosure button of a panel. Text gets a `<button>` around it.
 * @param panelId Given while the panel is in the DOM.
 */
function useTrigger(
  trigger: ReactNode,
  open: boolean,
  setOpen: (open: boolean, event: Event) => void,
  panelId: unknown,
): ReactElement | null {
  const outer = singleElementOf(trigger) ?? React.createElement<Props>('button', null, trigger);
  // A component in a heading is taken for its button, unless it turns out to drop its props.
  const [isDropped, setIsDropped] = React.useState(false);
  const outerRef = refOf(outer);
  const ref = React.useMemo(() => {
    const check = (heading: Element | null): void => {
      if (heading && !heading.querySelector(TRIGGER)) setIsDropped(true);
    };
    return mergeRefs([check, outerRef]);
  }, [outerRef]);

  if (!trigger) return null;

  const wire = (button: Part): Part => {
    const defaults =
      button.type === 'button' ? { type: 'button' } : { role: 'button', tabIndex: 0 };
    const wiring = {
      className: 'ap-collapsible-trigger',
      'aria-expanded': open,
      'aria-controls': panelId,
      onClick({ currentTarget, defaultPrevented, nativeEvent }: React.SyntheticEvent) {
        if (!defaultPrevented && !currentTarget.matches('[aria-disabled=true],[disabled]'))
          setOpen(!open, nativeEvent);
      },
      onKeyDown(event: React.KeyboardEvent<HTMLElement>) {
        const { currentTarget, defaultPrevented, target, key } = event;
        if (defaultPrevented || currentTarget.matches('button') || currentTarget !== target) return;
        if (key !== 'Enter' && key !== ' ') return;
        event.preventDefault();
        currentTarget.click();
      },
    };
    return React.cloneElement(button, mergeProps({ ...defaults, ...button.props }, wiring));
  };

  const wired = wireInside(outer, wire, !isDropped);
  return wired && isHeading(outer) ? React.cloneElement(wired, { ref }) : (wired ?? wire(outer));
}

const isHeading = ({ type }: Part): boolean => typeof type === 'string' && /^h\d$/.test(type);

/** The same element with the button inside it wired, if it is only a holder for one. */
function wireInside(
  outer: Part,
  wire: (button: Part) => Part,
  mayGuess: boolean,
): Part | undefined {
  // Not `Children`, which throws on the objects that some components take.
  const parts = [resolveLazy(outer.props.children as ReactNode)].flat();
  const isAlone = parts.filter(Boolean).length < 2;
  // A bar with a title and a small button of its own is the trigger as a whole.
  if (outer.type === 'button' || !(isAlone || isHeading(outer))) return undefined;
  for (const part of parts) {
    if (!React.isValidElement<Props>(part)) continue;
    const isButton =
      part.type === 'button' ||
      wrapsChild(outer) ||
      (mayGuess && isAlone && isHeading(outer) && typeof part.type !== 'string');
    const wired = wireInside(part, wire, mayGuess) ?? (isButton && wire(part));
    if (wired)
      return React.cloneElement(outer, {}, ...parts.map((each) => (each === part ? wired : each)));
  }
  return undefined;
}

/** Where the focus goes from a panel that shuts, if it came from nowhere else. */
export function triggerBefore({ previousElementSibling: holder }: Element): FocusOrigins {
  return [holder?.querySelector(TRIGGER), holder];
}
