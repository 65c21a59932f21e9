import { Collapsible as BaseUi } from '@base-ui/react/collapsible';
import { useAutoAnimate } from '@formkit/auto-animate/react';
import { Presence } from '@radix-ui/react-presence';
import { animated, useTransition } from '@react-spring/web';
import { FadeIn } from 'afterpaint';
import * as lite from 'afterpaint/lite';
import { AnimatePresence, motion } from 'motion/react';
import { useEffect, useRef } from 'react';
import { CSSTransition } from 'react-transition-group';
import { useTransitionState } from 'react-transition-state';
import { DURATION, each, TWEEN, withOneTimer } from './shared.jsx';

export const css = `
  #root, .boxes { display: flex; flex-wrap: wrap }
  .item { width: var(--side); height: var(--side); background: teal }
  .fades { transition: opacity ${DURATION}ms ease-out }
  .baseline { @starting-style { opacity: 0 } }
  .baseline[data-on=false], .hidden, [data-starting-style], [data-ending-style] { opacity: 0 }
  .box-enter, .box-exit.box-exit-active { opacity: 0 }
  .box-enter.box-enter-active { opacity: 1 }
  .box-enter-active, .box-exit-active { transition: opacity ${DURATION}ms ease-out }
  [data-state=open] { animation: in ${DURATION}ms ease-out }
  [data-state=closed] { animation: out ${DURATION}ms ease-out }
  @keyframes in { from { opacity: 0 } }
  @keyframes out { to { opacity: 0 } }`;

export const unmounts = true;
export const read = (item) => Number(getComputedStyle(item).opacity);

function TransitionState({ on }) {
  const options = { timeout: DURATION, preEnter: true, mountOnEnter: true, unmountOnExit: true };
  const [{ status, isMounted }, toggle] = useTransitionState(options);
  useEffect(() => toggle(on), [on, toggle]);
  const isHidden = status === 'preEnter' || status === 'exiting';
  return isMounted && <div className={isHidden ? 'item fades hidden' : 'item fades'} />;
}

function Spring({ on }) {
  const [from, enter] = [{ opacity: 0 }, { opacity: 1 }];
  const render = useTransition(on, { from, enter, leave: from, config: { duration: DURATION } });
  return render((style, isOn) => isOn && <animated.div className="item" style={style} />);
}

function TransitionGroup({ on }) {
  const ref = useRef(null);
  return (
    <CSSTransition nodeRef={ref} in={on} timeout={DURATION} classNames="box" unmountOnExit>
      <div ref={ref} className="item" />
    </CSSTransition>
  );
}

function AutoAnimate({ on, count }) {
  const [ref] = useAutoAnimate({ duration: DURATION });
  return (
    <div ref={ref} className="boxes" style={{ width: '100%' }}>
      {Array.from({ length: on ? count : 0 }, (_, key) => (
        <div key={key} className="item" />
      ))}
    </div>
  );
}

export const contenders = {
  afterpaint: each(({ on }) => <FadeIn show={on} duration={DURATION} className="item" />),
  'afterpaint/lite': each(({ on }) => (
    <lite.FadeIn show={on} duration={DURATION} className="item" />
  )),
  baseline: withOneTimer('item fades baseline'),
  Motion: each(({ on }) => (
    <AnimatePresence>
      {on && (
        <motion.div
          className="item"
          initial={{ opacity: 0 }}
          animate={{ opacity: 1 }}
          exit={{ opacity: 0 }}
          transition={TWEEN}
        />
      )}
    </AnimatePresence>
  )),
  Radix: each(({ on }) => (
    <Presence present={on}>
      <div className="item" data-state={on ? 'open' : 'closed'} />
    </Presence>
  )),
  // It has no bare presence component; this is its nearest.
  'Base UI': each(({ on }) => (
    <BaseUi.Root open={on}>
      <BaseUi.Panel className="item fades" />
    </BaseUi.Root>
  )),
  'react-transition-state': each(TransitionState),
  'react-spring': each(Spring),
  'react-transition-group': each(TransitionGroup),
  'auto-animate': AutoAnimate,
};
