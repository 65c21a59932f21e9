import { Collapsible, FadeIn, SharedElement } from 'afterpaint';
import { childrenOfKind, type PageProps } from '../kinds';

export default async function Children({ searchParams }: PageProps) {
  const { child, padding } = childrenOfKind((await searchParams).kind);
  return (
    <>
      <FadeIn {...padding} asChild>
        {child('p', 'fading')}
      </FadeIn>
      <SharedElement {...padding} name="shared" asChild>
        {child('p', 'shared')}
      </SharedElement>
      <Collapsible {...padding} trigger={child('button', 'trigger')} defaultOpen asChild>
        {child('p', 'panel')}
      </Collapsible>
    </>
  );
}
