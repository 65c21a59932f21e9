import { useId, useState, type KeyboardEvent } from 'react';
import { SharedElement, Swap } from 'afterpaint';
import './ProjectTabs.css';

const panels = {
  Overview: { Status: 'Live', Region: 'Frankfurt' },
  Deployments: {
    'Build 104': '2 minutes ago',
    'Build 103': 'This morning',
    'Build 102': 'Yesterday',
    'Build 101': 'Last week',
  },
  Usage: { Requests: '1.2 million', Bandwidth: '84 GB', 'Build time': '3 hours' },
};
const tabs = Object.keys(panels) as (keyof typeof panels)[];

export function ProjectTabs() {
  const [selected, setSelected] = useState(tabs[0]!);
  // Names are shared by the whole page, so each set of tabs needs its own.
  const id = useId();

  const onKeyDown = ({ key, currentTarget }: KeyboardEvent<HTMLElement>) => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const step = (key === 'ArrowRight') === currentTarget.matches(':dir(ltr)') ? 1 : -1;
    const next = (tabs.indexOf(selected) + step + tabs.length) % tabs.length;
    setSelected(tabs[next]!);
    currentTarget.querySelectorAll('button')[next]?.focus();
  };

  return (
    <div className="demo card">
      <div className="tabs" role="tablist" aria-label="Project" onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab}
            role="tab"
            className="link"
            aria-selected={tab === selected}
            aria-controls={id}
            tabIndex={tab === selected ? 0 : -1}
            onClick={() => setSelected(tab)}
          >
            {tab}
            {tab === selected && <SharedElement as="span" name={id} className="underline" />}
          </button>
        ))}
      </div>
      <Swap id={id} role="tabpanel" aria-label={selected} tabIndex={0}>
        <dl key={selected} className="list tab-panel">
          {Object.entries(panels[selected]).map(([label, value]) => (
            <div key={label} className="row">
              <dt className="muted grow">{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </Swap>
    </div>
  );
}
