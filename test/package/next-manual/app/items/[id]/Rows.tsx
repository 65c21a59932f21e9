'use client';
import { AnimatedList } from 'afterpaint';
import dynamic from 'next/dynamic';
import { useLayoutEffect, useState } from 'react';

const Row = dynamic(() => import('./Row'));

/** It renders again as soon as it has hydrated. */
export function Rows() {
  const [hasMounted, setHasMounted] = useState(false);
  useLayoutEffect(() => setHasMounted(true), []);
  return (
    <AnimatedList as="ul" data-mounted={hasMounted}>
      <Row key="a" />
    </AnimatedList>
  );
}
