export default function Items() {
  return <p id="index">All items</p>;
}
