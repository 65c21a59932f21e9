import { useContext } from 'react';
import {
  Controls,
  Description,
  DocsContext,
  Heading,
  Markdown,
  Title,
} from '@storybook/addon-docs/blocks';
import { apiFor } from './arg-types';
import { Example } from './Example';

/** The page of one export: its JSDoc, its first story above its props, then the other stories. */
export function Page() {
  const [first, ...rest] = useContext(DocsContext).componentStories();
  if (!first) return null;
  const api = apiFor(first.title);

  return (
    <>
      <Title />
      {api && (
        <div className="docs-lead">
          <Markdown>{api.description}</Markdown>
        </div>
      )}
      <Description of="meta" />
      <Example story={first} />
      {Boolean(api?.members.length) && <Controls />}
      {rest.map((story) => (
        <section key={story.id}>
          <Heading>{story.name}</Heading>
          <Example story={story} />
        </section>
      ))}
    </>
  );
}
