import { AnimatedList } from 'afterpaint';

export const css = `
  ul { margin: 0; padding: 0; list-style: none }
  .item { font: 14px/20px sans-serif }`;

export const unmounts = false;
/** One would be lost in the noise. */
export const renders = 20;

/** Not a `memo` and not plain text, so the list can neither skip it nor do without observing it. */
const Row = ({ index }) => (
  <li className="item">
    Row <b>{index}</b>
  </li>
);

const rows = ({ count }) => Array.from({ length: count }, (_, key) => <Row key={key} index={key} />);

export const contenders = {
  afterpaint: (props) => <AnimatedList as="ul" children={rows(props)} />,
  baseline: (props) => <ul>{rows(props)}</ul>,
};
