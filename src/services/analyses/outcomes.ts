import type { TaskHints } from '../../compute/executor';
import { Remote } from '../../compute/remote';
import type { RequestContext } from '../../compute/request-context';
import type { OutcomeDefinition, OutcomeSpec } from '../../compute/specs';
import { Affinity } from '../../compute/threads/task-queue';
import type { OutcomeSummary } from '../../compute/worker/tasks/oversight';

/** An outcome is what one scenario does to the holdings. */
export interface ComputedOutcome {
  readonly remote: Remote<OutcomeSpec>;
  readonly summary: OutcomeSummary;
}

export async function computeOutcome(
  context: RequestContext,
  definition: OutcomeDefinition,
  { affinity = new Affinity(), seconds = 0 }: TaskHints,
): Promise<ComputedOutcome> {
  const remote = new Remote<OutcomeSpec>(context, { ...definition, id: context.newSpecId() }, affinity);
  return { remote, summary: await remote.askTaking(seconds, 'outcomeSummary') };
}
