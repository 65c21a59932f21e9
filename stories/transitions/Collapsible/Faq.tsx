import { useState } from 'react';
import { Collapsible } from 'afterpaint';
import './Faq.css';

const answers = {
  'How long is the free trial?':
    'Fourteen days, with every feature and no card. When it ends, your projects stay readable until you choose a plan.',
  'Can I change plans later?':
    'At any time. Upgrades apply at once and are prorated by the day; downgrades start with the next billing period.',
  'Where is my data stored?':
    'In the region that you pick for each project. Backups are encrypted and never leave that region.',
  'What happens if I cancel?':
    'You keep access until the end of the period, and can export everything for 90 days after that.',
};

export function Faq() {
  const [current, setCurrent] = useState<string | null>('Can I change plans later?');

  return (
    <div className="demo card flush faq">
      {Object.entries(answers).map(([question, answer]) => (
        <div key={question}>
          <Collapsible
            trigger={<button className="disclosure">{question}</button>}
            open={current === question}
            onOpenChange={(open) => setCurrent(open ? question : null)}
            hiddenUntilFound
          >
            <p className="muted">{answer}</p>
          </Collapsible>
        </div>
      ))}
    </div>
  );
}
