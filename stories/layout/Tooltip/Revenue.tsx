import { Tooltip } from 'afterpaint';
import 'afterpaint/styles.css';
import './Revenue.css';

function Term({ meaning, children }: { meaning: string; children: string }) {
  return (
    <Tooltip content={meaning} placement="bottom" delay={150}>
      <span className="term" tabIndex={0}>
        {children}
      </span>
    </Tooltip>
  );
}

export function Revenue() {
  return (
    <div className="demo card stack revenue-summary">
      <h3 className="title">Revenue in March</h3>
      <div className="row">
        <span className="figure">$48,200</span>
        <span className="badge success">+6.4%</span>
      </div>
      <p className="muted">
        Most of the growth was{' '}
        <Term meaning="Extra revenue from existing customers who added seats or moved to a larger plan.">
          expansion
        </Term>
        , and <Term meaning="The share of customers who cancelled during the month.">churn</Term>{' '}
        fell to 1.8%.
      </p>
    </div>
  );
}
