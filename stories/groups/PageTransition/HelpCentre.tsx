import { useId, useState } from 'react';
import { PageTransition, useScrollRestoration, type PageTransitionProps } from 'afterpaint';
import './HelpCentre.css';

const guides: Record<string, string> = {
  'Deploy a project': 'Push to the main branch, and the new version is live within a minute.',
  'Add a domain': 'Point a CNAME record at your project. The certificate is issued for you.',
  'Set variables': 'Each environment has its own. A change applies from the next deployment.',
  'Invite your team': 'Members can deploy. Only owners can change billing or delete a project.',
  'Roll back': 'Every deployment is kept for 90 days, and any of them can be made live again.',
  'Read the logs': 'Requests and builds are listed together, newest first.',
  'Protect previews': 'Ask for a password or a team login before a preview is shown.',
  'Watch your usage': 'You get an email at 80% of a limit, and another when you reach it.',
};

export function HelpCentre(props: Partial<PageTransitionProps>) {
  // In an app this is the router's pathname, and the children are its outlet.
  const [page, navigate] = useState('Guides');
  // The keys of scroll positions are global, and a page may have two of these.
  const id = useId();
  const isHome = page === 'Guides';

  return (
    <div className="demo card flush">
      <nav className="row help-bar" aria-label="Help centre">
        <button className="button" aria-disabled={isHome} onClick={() => navigate('Guides')}>
          Back
        </button>
        <span className="muted">Help centre</span>
      </nav>
      <div className="help-scroller" ref={useScrollRestoration(`${id} ${page}`)}>
        <PageTransition
          page={page}
          from={isHome ? 'start' : 'end'}
          exitTo={isHome ? 'end' : 'start'}
          {...props}
        >
          <section className="stack help-page">
            <h3 className="title">{page}</h3>
            {isHome ? (
              Object.keys(guides).map((title) => (
                <button key={title} className="button" onClick={() => navigate(title)}>
                  {title}
                </button>
              ))
            ) : (
              <p>{guides[page]}</p>
            )}
          </section>
        </PageTransition>
      </div>
    </div>
  );
}
