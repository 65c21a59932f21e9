import { enqueue, type Job } from '../paint/batch';
import { WRITE } from '../paint/steps';
import { isAtRest, type State } from '../phase/table';

/** A transition with no `show` of its own follows the one around it, which waits for it. */
export interface Member<Self> {
  state: State;
  leader?: Self;
  followers?: Set<Self>;
  runner: { run: { isDone?: boolean } };
  /** Goes on to the next state, if nothing holds it back any longer. */
  advance(): void;
}

export function follow<M extends Member<M>>(member: M, leader: M | undefined): void {
  const former = member.leader;
  if (leader === former) return;
  member.leader = leader;
  if (leader) (leader.followers ??= new Set()).add(member);
  former?.followers?.delete(member);
  if (former && !isAtRest(former.state)) enqueue(stopWaiting(former, member));
}

// Not at once: the former leader's own effect, later in this commit, may turn it back.
function* stopWaiting<M extends Member<M>>(...members: M[]): Job {
  yield WRITE;
  for (const member of members) member.advance();
}

/** Whether its own part is over, and that of every follower which is leaving. */
export function areAllDone<M extends Member<M>>({ runner, followers }: M): boolean {
  if (!runner.run.isDone) return false;
  for (const follower of followers ?? []) {
    if (follower.state === 'exiting' && !areAllDone(follower)) return false;
  }
  return true;
}
