import { warn } from './warn';

/** Props of other libraries, and what stands for each here. */
const FOREIGN: Record<string, string> = {
  initial: 'from, or appear={false}',
  animate: 'to, on a Transition',
  exit: 'exitTo',
  variants: 'from, to and exitTo',
  transition: 'duration, easing and delay',
  ease: 'easing',
  timeout: 'duration',
  whileInView: 'inView',
  whileHover: 'a :hover style',
  whileTap: 'an :active style',
  layout: 'an AnimatedLayout around it',
  layoutId: 'a SharedElement with a name',
  in: 'show',
  visible: 'show',
  isOpen: 'show',
  unmountOnExit: 'nothing: that is the default',
  forceMount: 'keepMounted',
};

/** The same, where it depends on the component. */
const FOREIGN_TO: Record<string, Record<string, string>> = {
  SlideIn: { direction: 'from, the side that it comes from', side: 'from', offset: 'distance' },
  Collapsible: {
    in: 'open',
    visible: 'open',
    isOpen: 'open',
    expanded: 'open',
    isExpanded: 'open',
    defaultExpanded: 'defaultOpen',
    collapsedHeight: 'collapsedSize',
    direction: 'orientation',
    disabled: 'a trigger that is disabled, such as trigger={<button disabled />}',
  },
  Presence: { initial: 'appear', custom: 'exitTo' },
  Stagger: { delay: 'interval', staggerChildren: 'interval' },
  AnimatedNumber: {
    prefix: "text before it, or a format such as {{ style: 'currency', currency: 'USD' }}",
    suffix: "text after it, or a format such as {{ style: 'percent' }}",
    decimals: 'a format such as {{ maximumFractionDigits: 2 }}',
    locale: 'locales',
    start: 'from',
    end: 'value',
    to: 'value',
  },
};

/** Whether the props that a component does not know go on to a DOM element. */
export const rendersTag = ({ as = 'div', asChild }: { as?: unknown; asChild?: unknown }): boolean =>
  typeof as === 'string' && !asChild;

/** For development: warns of such props, unless they go on to a component that may know them. */
export function checkForeignProps(name: string, props: object): void {
  if (!rendersTag(props)) return;
  const complain = (prop: string, fix: string): void =>
    warn(name, `it has no prop ${prop}, so that does nothing. Give it ${fix}.`);
  const given = props as Record<string, unknown>;
  for (const [prop, fix] of Object.entries({ ...FOREIGN, ...FOREIGN_TO[name] })) {
    // A fieldset has a `disabled` of its own.
    if (prop in props && !(prop === 'disabled' && given.as === 'fieldset')) complain(prop, fix);
  }
  for (const prop of ['from', 'to', 'exitTo']) {
    const isKeyframe = given[prop] && typeof given[prop] === 'object';
    // `SlideIn` has a `from` of its own, and checks it.
    const isTaken = /^(Transition|SlideIn from|(Swap|AnimatedList|PageTransition) (from|exitTo))/;
    if (isKeyframe && !isTaken.test(`${name} ${prop}`)) complain(prop, 'to a Transition');
  }
  const takesOpen = name === 'Collapsible' || given.as === 'dialog' || given.as === 'details';
  if ('open' in props && !takesOpen) complain('open', 'show');
}
