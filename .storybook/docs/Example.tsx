import { useState } from 'react';
import { Canvas, Controls, Description, Source } from '@storybook/addon-docs/blocks';
import type { PreparedStory } from 'storybook/internal/types';

/** A story with its description, its code and, if it has them, its stylesheet and controls. */
export function Example({ story }: { story: PreparedStory }) {
  const [showCss, setShowCss] = useState(false);
  const css: string | undefined = story.parameters.css;
  const controls = Object.keys(story.initialArgs);
  const toggle = { title: showCss ? 'Hide CSS' : 'Show CSS', onClick: () => setShowCss(!showCss) };

  return (
    <>
      <Description of={story.moduleExport} />
      <Canvas of={story.moduleExport} additionalActions={css ? [toggle] : []} />
      {showCss && <Source code={css} language="css" dark />}
      {controls.length > 0 && <Controls of={story.moduleExport} include={controls} />}
    </>
  );
}
