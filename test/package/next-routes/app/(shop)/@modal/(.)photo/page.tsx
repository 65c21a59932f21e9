export default function PhotoModal() {
  return <p id="modal">Photo</p>;
}
