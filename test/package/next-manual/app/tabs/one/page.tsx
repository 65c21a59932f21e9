export default function Page() {
  return <input id="one" aria-label="Note" />;
}
