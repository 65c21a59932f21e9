import { useState } from 'react';
import { Canvas, Controls, Description, Source } from '@storybook/addon-docs/blocks';
import type { ModuleExport, PreparedStory } from 'storybook/internal/types';
import { withoutTrailer } from '../../stories/support/files';

/** A story, and a button that shows its code along with the stylesheet that this needs. */
export function Demo({ of }: { of: ModuleExport }) {
  const [showCode, setShowCode] = useState(false);
  const { code, transform } = of.parameters.docs.source;
  const source = code
    ? { code: withoutTrailer(code) }
    : { transform: (...args: unknown[]) => withoutTrailer(transform(...args)) };
  const toggle = {
    title: showCode ? 'Hide code' : 'Show code',
    onClick: () => setShowCode(!showCode),
  };

  return (
    <>
      <Canvas of={of} sourceState="none" additionalActions={[toggle]} />
      {showCode && <Source of={of} {...source} dark />}
      {showCode && <Source code={of.parameters.css} language="css" dark />}
    </>
  );
}

/** The same with its description and, if it has them, its controls. */
export function Example({ story }: { story: PreparedStory }) {
  const controls = Object.keys(story.initialArgs);

  return (
    <>
      <Description of={story.moduleExport} />
      <Demo of={story.moduleExport} />
      {controls.length > 0 && <Controls of={story.moduleExport} include={controls} />}
    </>
  );
}
