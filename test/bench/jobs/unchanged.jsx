import { AnimatedList } from 'afterpaint';
import { memo } from 'react';

export const css = `
  ul { margin: 0; padding: 0; list-style: none }
  .item { font: 14px/20px sans-serif }`;

export const unmounts = false;
/** One would be lost in the noise. */
export const renders = 20;

const Row = ({ index }) => (
  <li className="item">
    Row <b>{index}</b>
  </li>
);

const KINDS = { '`memo`': memo(Row), 'plain components': Row };

const rows = (Kind, { count }) =>
  Array.from({ length: count }, (_, key) => <Kind key={key} index={key} />);

export const contenders = Object.fromEntries(
  Object.entries(KINDS).flatMap(([kind, Kind]) => [
    [kind, (props) => <AnimatedList as="ul" children={rows(Kind, props)} />],
    [`${kind} baseline`, (props) => <ul>{rows(Kind, props)}</ul>],
  ]),
);
