export default function Page() {
  return <input id="two" aria-label="Note" />;
}
