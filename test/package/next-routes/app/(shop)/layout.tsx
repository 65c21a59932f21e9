import type { ReactNode } from 'react';
// The test writes this file from the sample in the docs.
import { NextPages } from '../NextPages';

export default function Layout({ children, modal }: { children: ReactNode; modal: ReactNode }) {
  return (
    <>
      <NextPages>{children}</NextPages>
      {modal}
    </>
  );
}
