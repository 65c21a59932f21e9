import { AnimatedList, FadeIn, Presence, Swap } from 'afterpaint';
import { setTimeout } from 'node:timers/promises';
import Link from 'next/link';
import { childrenOfKind, type PageProps } from '../kinds';

const Note = ({ id }: { id: string }) => <FadeIn id={id}>{id}</FadeIn>;

async function SlowNote({ id }: { id: string }) {
  await setTimeout(20);
  return <Note id={id} />;
}

export default async function Keyed({ searchParams }: PageProps) {
  const { kind, keys = 'ab' } = await searchParams;
  const { child, padding } = childrenOfKind(kind);
  const Item = kind === 'async' ? SlowNote : Note;
  return (
    <>
      <Link href={`/keyed?kind=${kind}&keys=bc`}>Next</Link>
      <AnimatedList {...padding} as="ul">
        {[...keys].map((key) => child('li', `row-${key}`, key))}
      </AnimatedList>
      <Swap {...padding}>{child('p', `swap-${keys[0]}`, keys[0])}</Swap>
      <Presence {...padding}>
        {[...keys].map((key) => (
          <Item key={key} id={`note-${key}`} />
        ))}
      </Presence>
    </>
  );
}
