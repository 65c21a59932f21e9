import { Tooltip } from 'afterpaint';
import { childrenOfKind, type PageProps } from '../kinds';

export default async function Anchor({ searchParams }: PageProps) {
  const { child, padding } = childrenOfKind((await searchParams).kind);
  return (
    <Tooltip {...padding} content="Hint">
      {child('button', 'anchor')}
    </Tooltip>
  );
}
