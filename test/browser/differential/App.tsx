// One scene as a React app. `kit` is the kit's components, or plain stand-ins for them.
import * as full from 'afterpaint';
import * as lite from 'afterpaint/lite';
import {
  createContext,
  forwardRef,
  Suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import * as t from '../../support';

/** Entrances are over at once. Exits last until the driver ends them. */
const TIMING = { duration: { enter: 0, exit: t.LONG } };
const ENTRIES = { full, lite };

const Button = forwardRef<HTMLButtonElement, object>((props, ref) => (
  <button ref={ref} {...props} />
));

const open = t.showModal;

export const KIT = {
  Show({ entry, on, ...props }) {
    const { FadeIn } = ENTRIES[entry];
    return <FadeIn show={on} {...TIMING} {...props} />;
  },
  Dialog: ({ on, ...props }) => (
    <full.ScaleIn as="dialog" ref={open} show={on} {...TIMING} {...props} />
  ),
  Panel({ entry, on, children }) {
    const { Collapsible } = ENTRIES[entry];
    return <Collapsible open={on} {...TIMING} children={children} />;
  },
  Disclosure({ entry, id, children }) {
    const { Collapsible } = ENTRIES[entry];
    const trigger = <Button id={id} data-control children="More" />;
    return <Collapsible id={`${id}-panel`} trigger={trigger} {...TIMING} children={children} />;
  },
  /** Leaves along with whatever is around it. */
  Box({ entry, ...props }) {
    const { SlideIn } = ENTRIES[entry];
    return <SlideIn {...TIMING} {...props} />;
  },
  Shared: (props) => <full.SharedElement duration={t.LONG} {...props} />,
  Presence: full.Presence,
  List: (props) => <full.AnimatedList {...TIMING} {...props} />,
  Swap: ({ step, children }) => (
    <full.Swap {...TIMING} children={<div key={step} children={children} />} />
  ),
  Page: ({ step, children }) => <full.PageTransition page={step} {...TIMING} children={children} />,
};

const PlainShow = ({ on, children }) => on && <div children={children} />;

export const PLAIN: typeof KIT = {
  Show: PlainShow,
  Dialog: ({ on, ...props }) => on && <dialog ref={open} {...props} />,
  Panel: PlainShow,
  Disclosure: function Disclosure({ id, children }) {
    const [open, setOpen] = useState<boolean>();
    return (
      <>
        <button id={id} type="button" data-control onClick={() => setOpen(!open)} children="More" />
        {open !== undefined && <div id={`${id}-panel`} hidden={!open} children={children} />}
      </>
    );
  },
  Box: ({ entry: _, ...props }) => <div {...props} />,
  Shared: ({ name: _, ...props }) => <div {...props} />,
  Presence: ({ children }) => <>{children}</>,
  List: (props) => <div {...props} />,
  Swap: ({ step, children }) => (
    <div children={<div key={step} children={<div children={children} />} />} />
  ),
  Page: ({ step, children }) => (
    <div children={<div key={step} children={<div children={children} />} />} />
  ),
};

/** The app's state, and what is shared by all its parts. */
const Store = createContext(null);

const NEVER = new Promise(() => {});

export function App({ kit, scene, run }) {
  const [state, setState] = useState({ flags: scene.flags, rows: ['a', 'b', 'c'], texts: {} });
  run.update = (change) => setState((last) => ({ ...last, ...change(last) }));
  const onSubmit = (event) => {
    event.preventDefault();
    run.log(
      `sent ${JSON.stringify([...new FormData(event.currentTarget)])} by ${event.nativeEvent.submitter?.id}`,
    );
  };
  const content = <Nodes nodes={scene.nodes} place={{ id: 'n' }} />;
  return (
    <Store.Provider value={{ ...state, kit, run }}>
      {scene.inForm ? <form id="form" onSubmit={onSubmit} children={content} /> : content}
    </Store.Provider>
  );
}

/** @param place What a node knows of those around it. */
const Nodes = ({ nodes, place }) =>
  nodes.map((node, index) => {
    const Part = PARTS[node.kind] ?? Holder;
    return <Part key={index} node={node} place={{ ...place, id: place.id + index }} />;
  });

function useHandlers({ id, close }) {
  const { run } = useContext(Store);
  const act = (effect) => {
    if (effect.close && close) run.update(close);
    if ('set' in effect) run.update(({ flags }) => ({ flags: flags.with(effect.set, effect.to) }));
  };
  const hear = (type) => () => run.log(`${type} ${id}`);
  return [
    { id, 'data-control': true, onFocus: hear('focus'), onBlur: hear('blur') },
    act,
    hear,
  ] as const;
}

const PARTS = {
  field: function Field({ node, place }) {
    const { texts, run } = useContext(Store);
    const [props, act, hear] = useHandlers(place);
    const { id } = place;
    const onChange = ({ target: { value } }) =>
      run.update((last) => ({ texts: { ...last.texts, [id]: value } }));
    const onKeyDown = ({ key }) => {
      hear(`key ${key}`)();
      act({ Enter: node.onEnter, Escape: node.onEscape }[key] ?? {});
    };
    return (
      <input
        {...props}
        {...(place.isUnderShow && { value: texts[id] ?? '', onChange })}
        name={id}
        required={node.required && !place.isKept}
        autoFocus={node.autoFocus}
        data-autofocus={node.autoFocus || undefined}
        onKeyDown={onKeyDown}
        onInvalid={hear('invalid')}
      />
    );
  },

  button: function PressButton({ node, place }) {
    const [props, act, hear] = useHandlers(place);
    const onClick = () => (hear('click')(), act(node.onClick));
    return <button {...props} type={node.type} onClick={onClick} children="Press" />;
  },

  /** Two sets of controlled radio buttons with one name, of which one is shown. */
  radios: function Radios({ node, place: { id } }) {
    const { kit, flags } = useContext(Store);
    return [true, false].map((is) => (
      <kit.Show key={`${is}`} entry={node.entry} on={flags[node.flag] === is}>
        <input type="radio" tabIndex={-1} name={id} value={`${is}`} checked onChange={() => {}} />
      </kit.Show>
    ));
  },

  /** Has an effect of each kind in every render, and takes the ref that all probes share. */
  probe: function Probe({ place: { id, isUnderShow } }) {
    const { run, flags } = useContext(Store);
    const effect = (kind) => {
      if (isUnderShow) return run.count(`${kind} ${id}`);
      run.log(`${kind} ${id} ${flags}`);
      return () => run.log(`end of ${kind} ${id}`);
    };
    useLayoutEffect(() => effect('layout effect'));
    useEffect(() => effect('effect'));
    return <span id={id} ref={isUnderShow ? undefined : run.ref} />;
  },

  /** Throws once the flag that shows it is off, as a selector does whose record has gone. */
  reader: function Reader({ place: { id, needs } }) {
    const { flags } = useContext(Store);
    if (flags[needs] === false) throw new Error('The record has gone');
    return <span id={id} />;
  },
};

function Wait({ on }) {
  if (on) throw NEVER;
  return null;
}

function Holder({ node: { kind, flag, entry, children }, place }) {
  const { kit, flags, rows, run } = useContext(Store);
  const on = flags[flag];
  const inside = (more) => <Nodes nodes={children} place={{ ...place, ...more }} />;
  const shown = { needs: flag, close: (last) => ({ flags: last.flags.with(flag, false) }) };
  const step = {
    id: `${place.id}${on ? 'y' : 'z'}`,
    close: (last) => ({ flags: last.flags.with(flag, !on) }),
  };
  const inRow = (row) =>
    inside({
      id: place.id + row,
      close: (last) => ({ rows: last.rows.filter((each) => each !== row) }),
    });

  switch (kind) {
    case 'show':
      return <kit.Show entry={entry} on={on} children={inside({ ...shown, isUnderShow: true })} />;
    case 'open':
      return <kit.Panel entry={entry} on={on} children={inside({ ...shown, isUnderShow: true })} />;
    case 'dialog':
      return (
        <kit.Dialog
          on={on}
          onCancel={() => run.update(shown.close)}
          children={inside({ ...shown, isUnderShow: true })}
        />
      );
    case 'trigger':
      return <kit.Disclosure entry={entry} id={place.id} children={inside({ isKept: true })} />;
    case 'presence':
      return (
        <kit.Presence>
          {on && <kit.Box key="box" entry={entry} children={inside(shown)} />}
        </kit.Presence>
      );
    case 'wait':
    case 'popLayout':
      return (
        <kit.Presence mode={kind}>
          <kit.Box key={`${on}`} entry={entry} children={inside(step)} />
        </kit.Presence>
      );
    case 'swap':
      return <kit.Swap step={`${on}`} children={inside(step)} />;
    case 'page':
      return <kit.Page step={`${on}`} children={inside(step)} />;
    case 'morph':
      return (
        <kit.Shared
          key={`${on}`}
          name={place.id}
          style={{ padding: on ? 0 : 20 }}
          children={inside(step)}
        />
      );
    case 'list':
      return (
        <kit.List>
          {rows.map((row) => (
            <div key={row} data-row children={inRow(row)} />
          ))}
        </kit.List>
      );
    case 'toasts':
      return (
        <kit.Presence>
          {rows.map((row) => (
            <kit.Box key={row} entry={entry} data-row children={inRow(row)} />
          ))}
        </kit.Presence>
      );
    case 'portal':
      return createPortal(<kit.Box entry={entry} children={inside({})} />, run.layer);
    default:
      return (
        <Suspense fallback={<i />}>
          <Wait on={!on} />
          {inside({})}
        </Suspense>
      );
  }
}
