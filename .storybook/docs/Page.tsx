import { useContext } from 'react';
import {
  ArgTypes,
  Description,
  DocsContext,
  Heading,
  Markdown,
  Title,
} from '@storybook/addon-docs/blocks';
import { sentenceCase } from '../sentenceCase';
import { apiFor } from './arg-types';
import { Example } from './Example';

/** The page of one export: its JSDoc, its first story and controls, more stories, then its API. */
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
      {rest.map((story) => (
        <section key={story.id}>
          <Heading>{sentenceCase(story.name)}</Heading>
          <Example story={story} />
        </section>
      ))}
      {api && api.members.length > 0 && (
        <section>
          <Heading>API</Heading>
          <ArgTypes of={first.moduleExport} include={api.members.map(({ name }) => name)} />
        </section>
      )}
    </>
  );
}
