import type { Meta, StoryObj } from '@storybook/react-vite';
import { SlideIn, Stagger, type StaggerProps } from 'afterpaint';
import { example } from '../../support/example';
import { snippet } from '../../support/snippet';
import { Toggle } from '../../support/Toggle';
import { LandingPage } from './LandingPage';
import landingPageCss from './LandingPage.css?raw';
import landingPage from './LandingPage.tsx?raw';

export default { title: 'Groups/Stagger' } satisfies Meta;

const checks = { Lint: '8 s', Types: '14 s', Tests: '51 s', Build: '42 s', Preview: '6 s' };

/** Entrances take turns; exits go together. Lower `max` and the interval shrinks to fit. */
export const Playground: StoryObj<StaggerProps> = {
  args: { interval: 80, max: undefined },
  parameters: snippet('Stagger', {
    children: '{checks.map((name) => <SlideIn key={name} show={show}>…</SlideIn>)}',
  }),
  render: (args) => (
    <Toggle key={JSON.stringify(args)}>
      {(show) => (
        <div className="stack" style={{ gap: 8, minHeight: 267 }}>
          <Stagger {...args}>
            {Object.entries(checks).map(([name, time]) => (
              <SlideIn key={name} show={show} className="card row compact">
                <span className="grow">{name}</span>
                <span className="muted">{time}</span>
                <span className="badge success">Passed</span>
              </SlideIn>
            ))}
          </Stagger>
        </div>
      )}
    </Toggle>
  ),
};

/**
 * Scroll the page. `inView` holds each entrance until it is seen, and one `Stagger` around
 * everything spreads out whichever arrive together, at any depth.
 */
export const RevealOnScroll = example(LandingPage, landingPage, landingPageCss);
