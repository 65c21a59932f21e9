import { useAutoAnimate } from '@formkit/auto-animate/react';
import { AnimatedList, FadeIn, SharedElement } from 'afterpaint';
import { AnimatePresence, motion } from 'motion/react';
import { css as panelCss, PANELS } from '../jobs/panels.jsx';
import { DURATION, TWEEN } from '../jobs/shared.jsx';

export const css = `${panelCss}
  .cards { display: grid; grid-template-columns: repeat(4, 1fr); gap: 8px }
  .card { padding: 8px; border-radius: 8px; background: #eef }
  .overlay { position: fixed; inset: 0; display: grid; place-items: center; background: #0006 }
  .card.large { width: 600px; height: 640px; overflow: auto; border-radius: 20px; background: white }`;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

const PLAIN = {
  'plain React': ({ on }) =>
    on && <div children={<p>The answer to a question that is often asked.</p>} />,
};

const sections = (count, isOpen) =>
  mapValues({ ...PANELS, ...PLAIN }, (Panel) => ({ step }) => (
    <div className="space-y-2">
      {times(count, (key) => (
        <section key={key} className="space-y-2">
          <h3>A question that is often asked</h3>
          <Panel on={isOpen(key, step)} />
        </section>
      ))}
    </div>
  ));

const Message = ({ words, As = 'li', ...props }) => (
  <As className="p-4" {...props}>
    <b>Name</b>
    <div>{'Some words '.repeat(words)}</div>
  </As>
);
const messages = (step, props) =>
  times(50, (key) => <Message key={key} words={key < 49 ? 3 : 1 + step} {...props} />);
const atTheEnd = (list) => (
  <div
    style={{ display: 'flex', flexDirection: 'column-reverse', height: 700, overflow: 'auto' }}
    children={list}
  />
);

function AutoAnimate({ step }) {
  const [ref] = useAutoAnimate({ duration: DURATION });
  return atTheEnd(<ul ref={ref} children={messages(step)} />);
}

const CARDS = {
  afterpaint: ({ id, ...props }) => <SharedElement name={id} duration={DURATION} {...props} />,
  Motion: ({ id, ...props }) => <motion.div layoutId={id} transition={TWEEN} {...props} />,
  'plain React': ({ id, ...props }) => <div {...props} />,
};

const OVERLAYS = {
  afterpaint: ({ on, children }) => (
    <FadeIn show={on} duration={DURATION} className="overlay" children={children} />
  ),
  Motion: ({ on, children }) => (
    <AnimatePresence>
      {on && (
        <motion.div
          className="overlay"
          initial={{ opacity: 0 }}
          animate={{ opacity: 1 }}
          exit={{ opacity: 0 }}
          transition={TWEEN}
          children={children}
        />
      )}
    </AnimatePresence>
  ),
  'plain React': ({ on, children }) => on && <div className="overlay" children={children} />,
};

const cards = (Card, keys) => (
  <div className="cards">
    {keys.map((key) => (
      <Card key={key} id={`card-${key}`} className="card">
        <b>Card {key}</b>
        <div>A line about it</div>
      </Card>
    ))}
  </div>
);

const details = times(55, (key) => (
  <div key={key} className={`p-${key % 3}`}>
    <b>Field</b> <span className={`text-${key}`}>Its value</span> <i>{key}</i>
  </div>
));

export const JOBS = {
  open: {
    title: '30 panels under `space-y` open',
    contenders: sections(30, (_, step) => step > 0),
  },
  accordion: {
    title: 'An accordion of 8 changes its open part',
    contenders: sections(8, (key, step) => key === (step ? 5 : 2)),
  },
  stream: {
    title: 'Text streams into the last of 50 rows, 30 times',
    steps: times(30, (index) => index + 1),
    contenders: {
      afterpaint: ({ step }) =>
        atTheEnd(<AnimatedList as="ul" duration={DURATION} children={messages(step)} />),
      Motion: ({ step }) =>
        atTheEnd(
          <ul children={messages(step, { As: motion.li, layout: true, transition: TWEEN })} />,
        ),
      'auto-animate': AutoAnimate,
      'plain React': ({ step }) => atTheEnd(<ul children={messages(step)} />),
    },
  },
  dialog: {
    title: 'A card opens into a dialog of 220 elements',
    contenders: Object.fromEntries(
      Object.entries(CARDS).map(([name, Card]) => {
        const Overlay = OVERLAYS[name];
        const Contender = ({ step }) => (
          <>
            {cards(Card, times(12, Number).slice(0, step ? -1 : undefined))}
            <Overlay
              on={step > 0}
              children={<Card id="card-11" className="card large" children={details} />}
            />
          </>
        );
        return [name, Contender];
      }),
    ),
  },
  remove: {
    title: '150 of 200 shared cards are removed',
    contenders: mapValues(
      CARDS,
      (Card) =>
        ({ step }) =>
          cards(Card, times(step ? 50 : 200, Number)),
    ),
  },
};
