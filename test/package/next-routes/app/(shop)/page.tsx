export default function Home() {
  return <input id="note" aria-label="Note" />;
}
