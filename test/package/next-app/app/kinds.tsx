import { setTimeout } from 'node:timers/promises';
import { createElement, type ReactElement } from 'react';

/** The ways in which an element reaches a Client Component: whole, lazily, or in an array. */
type Kind = 'plain' | 'async' | 'large' | 'keyed';

export interface PageProps {
  searchParams: Promise<{ kind: Kind; keys?: string }>;
}

const Plain = ({ tag, id }: { tag: string; id: string }) => createElement(tag, { id }, id);

const Keyed = (props: { tag: string; id: string }) => <Plain key={props.id} {...props} />;

async function Slow(props: { tag: string; id: string }) {
  await setTimeout(20);
  return <Plain {...props} />;
}

/** Returns what makes a child of this kind, and props to put before it on its parent. */
export function childrenOfKind(kind: Kind) {
  const Child = { plain: Plain, async: Slow, large: Plain, keyed: Keyed }[kind];
  const child = (tag: string, id: string, key?: string): ReactElement => (
    <Child key={key} tag={tag} id={id} />
  );
  // Once a chunk has grown to a few kilobytes, React sends each further element on its own.
  return { child, padding: kind === 'large' ? { 'data-padding': 'x'.repeat(4000) } : {} };
}
