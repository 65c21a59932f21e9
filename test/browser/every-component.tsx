import * as kit from 'afterpaint';
import * as lite from 'afterpaint/lite';
import * as t from '../support';

const TIMING = t.MANUAL;

/** What an app might have in a component: ids, a picture and fields. */
export const Content = ({ size, id }) => (
  <div style={{ minHeight: 40 }}>
    <img src={`/picture-${id}.svg`} alt="" width={9} height={9} />
    <input id={`${id}-text`} defaultValue="Typed" />
    <input id={`${id}-choice`} type="radio" name={id} defaultChecked />
    {Array.from({ length: size }, (_, key) => (
      <i key={key} id={`${id}-${key}`} />
    ))}
  </div>
);

const rows = (size, on) =>
  Array.from({ length: size }, (_, key) => <p key={key} id={`row${key}`} children="Row" />).slice(
    +!on,
  );

const presets =
  (Kit, props = {}) =>
  (on, content) => <Kit show={on} {...TIMING} {...props} children={content('a')} />;
const panel = (Kit) => (on, content, size) => (
  <div className="spaced">
    {rows(size, true)}
    <Kit open={on} {...TIMING} children={content('a')} />
  </div>
);
const keyed = (on, content) => (
  <div key={on} style={{ height: on ? 90 : 50 }} children={content(on ? 'a' : 'b')} />
);

/** Each component, off and on, around some content. */
export const CASES = {
  'a plain div, the control': (on, content) => on && <div children={content('a')} />,
  FadeIn: presets(kit.FadeIn),
  SlideIn: presets(kit.SlideIn),
  ScaleIn: presets(kit.ScaleIn),
  Transition: presets(kit.Transition, { from: { x: 90 }, to: { opacity: 0.9 } }),
  Collapsible: panel(kit.Collapsible),
  'lite SlideIn': presets(lite.SlideIn),
  'lite Collapsible': panel(lite.Collapsible),
  Presence: (on, content) => (
    <kit.Presence
      freeze
      children={on && <kit.SlideIn key="a" {...TIMING} children={content('a')} />}
    />
  ),
  Stagger: (on, content) => <kit.Stagger children={presets(kit.FadeIn)(on, content)} />,
  AnimatedList: (on, _, size) => (
    <kit.AnimatedList className="spaced" {...TIMING} children={rows(size, on)} />
  ),
  AutoSize: (on, content) => <kit.AutoSize {...TIMING} children={keyed(on, content)} />,
  Swap: (on, content) => <kit.Swap mode="crossfade" {...TIMING} children={keyed(on, content)} />,
  PageTransition: (on, content) => (
    <kit.PageTransition page={+on} {...TIMING} children={keyed(on, content)} />
  ),
  AnimatedLayout: (on, content) => (
    <kit.AnimatedLayout {...TIMING} style={{ width: on ? 400 : 300 }} children={content('a')} />
  ),
  SharedElement: (on, content) => (
    <kit.SharedElement
      key={on}
      name="a"
      {...TIMING}
      style={{ width: on ? 400 : 300 }}
      children={content(on ? 'a' : 'b')}
    />
  ),
  AnimatedNumber: (on) => <kit.AnimatedNumber value={on ? 900 : 0} {...TIMING} />,
  Measure: (on, content) => <kit.Measure position children={keyed(on, content)} />,
  Tooltip: (on, content) => (
    <kit.Tooltip open={on} {...TIMING} content={content('a')} children={<button />} />
  ),
};
