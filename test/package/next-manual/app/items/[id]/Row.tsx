export default function Row() {
  return (
    <li>
      <input aria-label="A row whose code comes late" />
    </li>
  );
}
