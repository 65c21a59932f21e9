import type { TransitionOptions } from '../../core/options';
import type { Feature } from '../../core/useController';
import type { Job } from '../../paint/steps';
import type { PhaseEvent, State } from '../../phase/table';
import type { Player, PlayOptions } from '../../playback/playback';
import type { LifecycleProps } from '../props';
import { optionsOf, whenInView, whenOutOfView } from './intersection';

const propOf = ({ props }: TransitionOptions): unknown => (props as LifecycleProps).inView;

/** The prop `inView`: an entrance is held back until the element is scrolled into view. */
export const inView: Feature = {
  extend: (Base) =>
    class extends Base {
      /** It has come into view since its entrance was last made ready. */
      #wasInView?: boolean;

      override commit(options: TransitionOptions): void {
        const hadProp = this.isAwake && propOf(this.options);
        super.commit(options);
        if (!hadProp !== !propOf(options)) this.replan();
      }

      override sleep(): void {
        super.sleep();
        if (this.state === 'entered' && this.stopWaiting) this.replan();
      }

      override change(before: State, event: PhaseEvent): void {
        if (this.state === 'beforeEnter') this.#wasInView = false;
        super.change(before, event);
        if (this.state === 'entered' && propOf(this.options)) this.replan();
      }

      override *plan(): Job {
        const { state, element, options } = this;
        yield* super.plan();
        if (state !== 'entered' || !element || !propOf(options) || !this.isSeen()) return;

        const view = optionsOf(options.name, propOf(options));
        // Server-rendered content has had no entrance, and gets one if nobody has seen it yet.
        const isUnseen = !this.#wasInView && options.props.appear !== false;
        this.#wasInView = true;
        if (view.once && !isUnseen) return;
        this.stopWaiting = whenOutOfView(element, view, () => this.send('rewind'));
      }

      #isWaiting(): boolean {
        return this.state === 'beforeEnter' && !this.#wasInView && !!propOf(this.options);
      }

      override play(request: PlayOptions): ReturnType<Player> {
        return super.play({ ...request, waitsForView: this.#isWaiting() });
      }

      override waitForPaint(element?: Element): void {
        if (!element || !this.#isWaiting()) return super.waitForPaint(element);
        const view = optionsOf(this.options.name, propOf(this.options));
        this.stopWaiting = whenInView(element, view, () => {
          this.#wasInView = true;
          this.replan();
        });
      }
    },
};
