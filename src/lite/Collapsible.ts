'use client';
import { createCollapsible } from '../panel/createCollapsible';
import { triggerBefore } from '../panel/useTrigger';
import { panelPlayer } from './panelPlayer';
import type { LiteComponent, LitePanelProps } from './types';
import { useTransition } from './useTransition';

export type CollapsibleProps = LitePanelProps;

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible: LiteComponent<CollapsibleProps, 'dialog' | 'tr'> =
  /* @__PURE__ */ createCollapsible<CollapsibleProps>(function usePanel(
    props,
    ref,
    { fade, trigger },
  ) {
    return useTransition(
      'Collapsible',
      props,
      ref,
      panelPlayer(fade),
      trigger ? triggerBefore : undefined,
    );
  });
