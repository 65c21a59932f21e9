import { Collapsible, FadeIn, ScaleIn, SlideIn, Transition } from 'afterpaint';
import * as lite from 'afterpaint/lite';

async function Secret(): Promise<never> {
  throw new Error('A hidden child has run.');
}

export default function Page() {
  return (
    <>
      <FadeIn show={false} children={<Secret />} />
      <SlideIn show={undefined} children="secret-undefined" />
      <ScaleIn show={null} asChild children={<p>secret-child</p>} />
      <Transition show={false} dangerouslySetInnerHTML={{ __html: 'secret-html' }} />
      <Collapsible open={false} children="secret-panel" />
      <Collapsible open={false} trigger="More" keepMounted={false} children="secret-shut" />
      <lite.FadeIn show={false} children="secret-lite" />
      <lite.Collapsible open={undefined} children="secret-litePanel" />

      <FadeIn show={false} keepMounted children="secret-kept" />
      <FadeIn show={false} keepSpace children="secret-space" />
      <Collapsible trigger="More" children="secret-trigger" />
      <Collapsible open={false} hiddenUntilFound children="secret-found" />
      <Collapsible open={false} collapsedSize={40} children="secret-preview" />
    </>
  );
}
