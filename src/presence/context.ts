'use client';
import { createContext } from 'react';
import type { ReducedMotion } from '../playback/reducedMotion';
import type { Starter } from './behaviour';
import type { Controller } from './Controller';

/** What a transition tells those inside it. */
export interface Enclosing {
  controller: Controller;
  show: boolean;
  keepMounted: boolean;
  keepSpace: boolean;
  /** False when hidden content must stay as it is, to be read or searched. */
  leads: boolean;
}

/** Whether the enclosing transition has yet to start its entrance, and holds back those inside. */
export const isHeld = (outer: Enclosing | undefined): boolean =>
  outer?.controller.stateFor(outer.show) === 'beforeEnter';

export const EnclosingContext = /* @__PURE__ */ createContext<Enclosing | undefined>(undefined);

export const ReducedMotionContext = /* @__PURE__ */ createContext<ReducedMotion>('user');

export const StarterContext = /* @__PURE__ */ createContext<Starter | undefined>(undefined);

/** Whether a transition that mounts now is still, unless its own `appear` says otherwise. */
export const StillContext = /* @__PURE__ */ createContext<
  ((isHydrating: boolean) => boolean) | undefined
>(undefined);
