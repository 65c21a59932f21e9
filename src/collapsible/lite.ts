'use client';
import { useLiteTransition } from '../transition/lite';
import type { LiteComponent, LiteTransitionProps, Without } from '../transition/lite';
import { createCollapsible, type PanelProps } from './createCollapsible';
import { litePlayer } from './litePlayer';

export interface LitePanelProps
  extends
    PanelProps,
    Omit<LiteTransitionProps, 'show' | 'appear'>,
    Without<'orientation' | 'collapsedSize' | 'hiddenUntilFound' | 'contentProps'> {}

export type CollapsibleProps = LitePanelProps;

/** A panel that opens and shuts. At rest it has its natural size and clips nothing. */
export const Collapsible: LiteComponent<CollapsibleProps, 'dialog' | 'tr'> =
  /* @__PURE__ */ createCollapsible<CollapsibleProps>(function usePanel(props, ref, own, { fade }) {
    return useLiteTransition(props, ref, { ...own, player: litePlayer(fade) });
  });
