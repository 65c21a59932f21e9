import { Collapsible } from 'afterpaint';

export function Sharing() {
  return (
    <div className="demo card flush">
      <Collapsible
        trigger={<button className="disclosure">Link settings</button>}
        contentProps={{
          className: 'stack',
          style: { padding: 20, borderTop: '1px solid var(--border)' },
        }}
      >
        <label className="row">
          <input type="checkbox" className="check" defaultChecked />
          Anyone with the link can view
        </label>
        <label className="field">
          Password
          <input className="input" type="password" autoComplete="new-password" />
        </label>
      </Collapsible>
    </div>
  );
}
