/** Sample content for playgrounds. */
export function DeployCard() {
  return (
    <div className="card row">
      <span className="icon success" aria-hidden>
        ✓
      </span>
      <div className="grow">
        <p className="title">Deployment ready</p>
        <p className="muted">storefront · built in 42 s</p>
      </div>
      <span className="badge">Production</span>
    </div>
  );
}
