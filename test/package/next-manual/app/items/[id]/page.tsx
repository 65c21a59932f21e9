import { Rows } from './Rows';

export default async function Item({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  return (
    <article id={`item-${id}`}>
      <Rows />
    </article>
  );
}
