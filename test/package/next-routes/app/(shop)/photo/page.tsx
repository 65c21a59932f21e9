export default function Photo() {
  return <p id="photo">Photo</p>;
}
