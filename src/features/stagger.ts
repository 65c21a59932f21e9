import type { Feature } from '../core/useController';
import type { Undo } from '../shared/basics';
import type { Props } from '../shared/props';
import { React } from '../shared/react';

declare module '../core/options' {
  interface GivenOptions {
    starter?: Starter;
  }
}

export interface Starter {
  /** Decides when an entrance that is ready starts. Returns a function that withdraws it. */
  (element: Element, held: Animation[], start: () => void): Undo;
  /** The style that makes the next server-rendered entrance wait for its turn. */
  takeTurn?(): Props;
}

export const StarterContext = /* @__PURE__ */ React.createContext<Starter | undefined>(undefined);

/** An entrance that is ready waits for its turn in the `Stagger` around it. List it before `following`. */
export const stagger: Feature = {
  useOptions(options) {
    options.starter = React.useContext(StarterContext);
  },

  extend: (Base) =>
    class extends Base {
      override advance(): void {
        const { element, playback, options } = this;
        const isReady = this.state === 'beforeEnter' && this.isDone && this.isSeen();
        // A row or a panel that is out of view has nothing to play, and must not make the others wait.
        const takesTurn = isReady && (playback || !options.playsItsOwn);
        if (!takesTurn || !element || !options.starter) return super.advance();
        this.isDone = false;
        const start = (): void => this.send('painted');
        this.stopWaiting = options.starter(element, playback?.animations ?? [], start);
      }
    },
};
