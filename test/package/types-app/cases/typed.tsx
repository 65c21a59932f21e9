import * as kit from 'afterpaint';

declare const id: string | null;
declare const count: number;
declare const flag: boolean | undefined;
declare const time: number | undefined;
declare const Link: (props: { to: string; replace?: boolean }) => null;
const fn = () => {};

export const right = [
  <kit.Transition from={{ x: '100%', y: 20, scaleX: 0, scaleY: 0.5, rotate: 8, height: 0 }} />,
  <kit.AnimatedList from={{ y: 8 }} exitTo="end" stagger="50ms" onExitComplete={flag && fn} />,
  <kit.FadeIn duration="300ms" delay=".3s" easing={[0.4, 0, 0.2, 1]} />,
  <kit.FadeIn duration={{ enter: 'var(--slow)', exit: time }} easing="easeOut" />,
  <kit.FadeIn show={flag} duration={time} appear={flag} as={undefined} inView={{ once: flag }} />,
  <kit.FadeIn show={count && true} onEntered={flag && fn} onExited={id ? fn : null} />,
  <kit.ScaleIn scale="90%" easing={kit.spring({ duration: '0.5s', bounce: time })} />,
  <kit.Collapsible open={id && id === 'mine'} onOpenChange={(open, event) => open && event.type} />,
  <kit.Presence appear={false} exitTo={{ x: -20 }} onExitComplete={flag && fn} />,
  <kit.Transition to={{ width: `${count}%`, rotate: 90 }} keepSpace />,
  <kit.AnimatedLayout as="li" value={1} duration="1s" />,
  <kit.AnimatedNumber value={count} format={{ style: 'percent' }} locales={['de']} />,
  <kit.Transition as={Link} to="/about" replace />,
  <kit.Swap onExitComplete={fn} mode={undefined} />,
  <kit.Stagger interval="0.1s" max={time} />,
  <kit.Tooltip content="Help" arrow={flag} delay="1s" offset={time} children={<button />} />,
];

export const useRight = () => kit.useEnterExit(id && true, { from: { y: time }, delay: time });

/** A wrapper can call what it is given. */
export const callBack = (props: kit.FadeInProps) => props.onEntered?.();

export const wrong = [
  // @ts-expect-error -- a curve has four numbers
  <kit.FadeIn easing={[0.4, 0]} />,
  // @ts-expect-error -- an easing is no function
  <kit.FadeIn easing={(progress: number) => progress} />,
  // @ts-expect-error -- a keyframe has one value for each property
  <kit.Transition from={{ y: [0, 20] }} />,
  // @ts-expect-error -- timing has props of its own
  <kit.Transition from={{ transition: { duration: 1 } }} />,
  // @ts-expect-error -- only `false` and the like stand for no callback
  <kit.FadeIn onEntered />,
  // @ts-expect-error -- it counts numbers
  <kit.AnimatedNumber value="12" />,
  // @ts-expect-error -- no such unit
  <kit.FadeIn delay="2min" />,
];
