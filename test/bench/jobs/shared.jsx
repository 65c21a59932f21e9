import { useEffect, useState } from 'react';

export const DURATION = 300;

/** For Motion, which counts in seconds. */
export const TWEEN = { duration: DURATION / 1000, ease: 'easeOut' };

const under = (header, key, item) =>
  header ? (
    <section key={key}>
      {header}
      {item}
    </section>
  ) : (
    item
  );

/** A contender that renders `Item` once for each element. */
export const each = (Item, header) =>
  function Many({ on, count }) {
    return Array.from({ length: count }, (_, key) =>
      under(header, key, <Item key={key} on={on} />),
    );
  };

/** The no-library way: CSS does the work, and one timer unmounts everything. */
export const withOneTimer = (className, content, header) =>
  function Baseline({ on, count }) {
    const [wasOn, setWasOn] = useState(on);
    if (on && !wasOn) setWasOn(true);
    useEffect(() => {
      if (on) return undefined;
      const timer = setTimeout(() => setWasOn(false), DURATION);
      return () => clearTimeout(timer);
    }, [on]);
    return Array.from({ length: wasOn || header ? count : 0 }, (_, key) =>
      under(
        header,
        key,
        wasOn && <div key={key} className={className} data-on={on} children={content} />,
      ),
    );
  };
