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
  isOpen: 'show, or open on a Collapsible',
  unmountOnExit: 'nothing: that is the default',
  forceMount: 'keepMounted',
};

/** For development: warns of such props, unless they go on to a component that may know them. */
export function checkForeignProps(name: string, props: object): void {
  const { as = 'div', asChild } = props as { as?: unknown; asChild?: boolean };
  if (typeof as !== 'string' || asChild) return;
  const complain = (prop: string, fix: string): void =>
    warn(name, `it has no prop ${prop}, so that does nothing. Give it ${fix}.`);
  for (const [prop, fix] of Object.entries(FOREIGN)) if (prop in props) complain(prop, fix);
  for (const prop of ['from', 'to', 'exitTo']) {
    const isKeyframe = typeof (props as Record<string, unknown>)[prop] === 'object';
    // `SlideIn` has a `from` of its own, and checks it.
    const isTaken = /^(Transition|SlideIn from|(Swap|AnimatedList|PageTransition) (from|exitTo))/;
    if (isKeyframe && !isTaken.test(`${name} ${prop}`)) complain(prop, 'to a Transition');
  }
  const takesOpen = name === 'Collapsible' || as === 'dialog' || as === 'details';
  if ('open' in props && !takesOpen) complain('open', 'show');
}
