import { useState } from 'react';
import { Canvas, Description, Source } from '@storybook/addon-docs/blocks';
import type { PreparedStory } from 'storybook/internal/types';

/** A story with its description, its code and, if it has one, its stylesheet. */
export function Example({ story }: { story: PreparedStory }) {
  const [showCss, setShowCss] = useState(false);
  const css: string | undefined = story.parameters.css;
  const toggle = { title: showCss ? 'Hide CSS' : 'Show CSS', onClick: () => setShowCss(!showCss) };

  return (
    <>
      <Description of={story.moduleExport} />
      <Canvas of={story.moduleExport} additionalActions={css ? [toggle] : []} />
      {showCss && <Source code={css} language="css" dark />}
    </>
  );
}
