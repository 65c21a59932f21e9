const HEIGHTS: Record<string, number> = { long: 3000, other: 3000 };

export default async function Page({ params }: { params: Promise<{ name: string }> }) {
  const { name } = await params;
  if (name === 'slow') await new Promise((resolve) => setTimeout(resolve, 300));
  return (
    <article id={name} style={{ height: HEIGHTS[name] ?? 100 }}>
      <div style={{ height: '50%' }}>{name}</div>
      {name === 'other' && <div id="middle" />}
    </article>
  );
}
