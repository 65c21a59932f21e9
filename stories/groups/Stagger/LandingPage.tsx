import { FadeIn, ScaleIn, SlideIn, Stagger } from 'afterpaint';
import './LandingPage.css';

const features = [
  ['↗', 'Previews', 'Every branch gets an address of its own.'],
  ['↺', 'Rollbacks', 'Go back to any release in one click.'],
  ['◎', 'Edge cache', 'Pages are served close to the reader.'],
  ['≡', 'Logs', 'Search a month of requests in a second.'],
  ['✓', 'Checks', 'Nothing ships until the tests pass.'],
  ['%', 'Rollouts', 'Start with a few readers, then widen.'],
];
const figures = { 'median build': '42 s', uptime: '99.99%', regions: '31' };
const inView = { amount: 0.4 };

export function LandingPage() {
  return (
    <section className="demo wide card landing" tabIndex={0} aria-label="Landing page">
      <Stagger interval={90}>
        <div className="landing-hero">
          <FadeIn as="span" className="badge">
            New: gradual rollouts
          </FadeIn>
          <SlideIn as="h2">From commit to customer in a minute</SlideIn>
          <SlideIn as="p" className="muted">
            Build, preview and release from one place. Scroll to see how.
          </SlideIn>
        </div>

        <ul className="landing-grid">
          {features.map(([icon, title, text]) => (
            <SlideIn key={title} as="li" inView={inView} className="card">
              <span className="icon" aria-hidden>
                {icon}
              </span>
              <h3 className="title">{title}</h3>
              <p className="muted">{text}</p>
            </SlideIn>
          ))}
        </ul>

        <dl className="landing-grid landing-figures">
          {Object.entries(figures).map(([label, value]) => (
            <ScaleIn key={label} inView={inView}>
              <dt className="muted">{label}</dt>
              <dd className="figure">{value}</dd>
            </ScaleIn>
          ))}
        </dl>

        <SlideIn inView={inView} className="landing-hero">
          <h2>Your first project is free</h2>
          <p className="muted">No card, and no time limit.</p>
        </SlideIn>
      </Stagger>
    </section>
  );
}
