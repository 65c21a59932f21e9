import { Collapsible, ScaleIn, SlideIn, Stagger } from 'afterpaint';
import { DeployCard } from '../support/DeployCard';

const checks = ['Build', 'Tests', 'Preview', 'Release'];

/** Components with no timing props, so that all of their motion comes from the theme. */
export function Scene() {
  return (
    <>
      <SlideIn from="top">
        <DeployCard />
      </SlideIn>
      <div className="builder-pair">
        <ul>
          <Stagger>
            {checks.map((check) => (
              <SlideIn as="li" key={check} from="start" className="card row">
                <span className="grow">{check}</span>
                <span className="badge success">Passed</span>
              </SlideIn>
            ))}
          </Stagger>
        </ul>
        <ScaleIn className="card">
          <p className="muted">Visitors today</p>
          <p className="figure">12,480</p>
          <span className="badge">+8.2%</span>
        </ScaleIn>
      </div>
      <Collapsible appear className="card compact muted">
        Saved carts last longer.
      </Collapsible>
    </>
  );
}
