'use client';
import { createContext } from 'react';
import type { ReducedMotion } from '../playback/settings';

export const ReducedMotionContext = /* @__PURE__ */ createContext<ReducedMotion>('user');
