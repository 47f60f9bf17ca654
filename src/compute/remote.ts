import type { RequestContext } from './request-context';
import type { Affinity } from './threads/task-queue';
import type { TaskArguments, TaskName, TaskResult } from './worker/tasks';

/** These are the tasks whose first argument is a `Spec`. */
export type TasksOn<Spec> = { [Name in TaskName]: Spec extends TaskArguments<Name>[0] ? Name : never }[TaskName];
export type ArgumentsAfterSpec<Name extends TaskName> =
  TaskArguments<Name> extends [unknown, ...infer Later] ? Later : never;

/** The main thread holds this in place of an object that a worker has built from a spec, such as a risk result. */
export class Remote<Spec> {
  constructor(
    readonly context: RequestContext,
    readonly spec: Spec,
    readonly affinity: Affinity,
  ) {}

  ask<Name extends TasksOn<Spec>>(task: Name, ...args: ArgumentsAfterSpec<Name>): Promise<TaskResult<Name>> {
    return this.askTaking(0, task, ...args);
  }

  /** Asks for work that is expected to take this many seconds, and that the caller has charged to the budget. */
  askTaking<Name extends TasksOn<Spec>>(
    seconds: number,
    task: Name,
    ...args: ArgumentsAfterSpec<Name>
  ): Promise<TaskResult<Name>> {
    const { context, spec, affinity } = this;
    return context.run(task, [spec, ...args] as unknown as TaskArguments<Name>, { affinity, seconds });
  }

  /** Charges the seconds to the request's budget, and asks for the work unless they are refused. */
  async askCharging<Name extends TasksOn<Spec>>(
    seconds: number,
    task: Name,
    ...args: ArgumentsAfterSpec<Name>
  ): Promise<TaskResult<Name>> {
    this.context.budget.chargeWork(seconds);
    return this.askTaking(seconds, task, ...args);
  }
}
