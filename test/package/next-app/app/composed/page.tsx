import { Collapsible, FadeIn, Tooltip } from 'afterpaint';

export default function Composed() {
  return (
    <>
      <Collapsible
        trigger={
          <Tooltip content="Shows the details" delay={0}>
            <button>More</button>
          </Tooltip>
        }
      >
        Details
      </Collapsible>
      <FadeIn asChild>
        <Tooltip content="Saves the draft" delay={0}>
          <button id="save">Save</button>
        </Tooltip>
      </FadeIn>
    </>
  );
}
