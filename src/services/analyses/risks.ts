import { digest, sharedDoubles } from '../../compute/data/shared-data';
import { inOrder, type Executor } from '../../compute/executor';
import { Remote } from '../../compute/remote';
import type { RequestContext } from '../../compute/request-context';
import type { GarchSpec, RiskDefinition, RiskSpec } from '../../compute/specs';
import { Affinity } from '../../compute/threads/task-queue';
import { sum } from '../../engine/math/vector';
import type { Summary } from '../../engine/measures/distribution';
import type { KeyedGarchFit } from '../../engine/models/covariance/garch-fits';
import type { PnlRiskOptions } from '../../engine/models/pnl-vectors';
import { NO_WORK, scenarioSeconds, type WorkEstimate } from '../../engine/models/work';

export interface ComputedRisk {
  readonly remote: Remote<RiskSpec>;
  readonly summary: Summary;
  /** Later fields estimate their work from these two. */
  readonly work: WorkEstimate;
  readonly positionCount: number;
}

/** Below this many seconds, a second thread's set-up costs more than it saves. */
const WORTH_SHARING = 0.01;
/** Sharing out GARCH fits takes one more exchange with the threads, so they must take longer. */
const WORTH_SHARING_FITS = 0.05;
const MOST_PIECES = 256;
const MOST_PIECES_A_THREAD = 16;
/** Longer pieces would keep other requests waiting for a thread. */
export const LONGEST_PIECE_SECONDS = 0.25;

/** Measuring one row of given P&L takes this many seconds for each scenario. */
const GIVEN_SCENARIO_SECONDS = 3e-8;

function pieceCount(seconds: number, { threads, pieceSeconds }: Executor): number {
  const perThread = Math.min(Math.ceil(seconds / threads / pieceSeconds), MOST_PIECES_A_THREAD);
  return Math.min(Math.max(threads * perThread, Math.ceil(seconds / LONGEST_PIECE_SECONDS)), MOST_PIECES);
}

/** Joins arrays in shared memory, which later tasks refer to instead of copying. */
function joinShared(arrays: readonly ArrayLike<number>[]): { whole: Float64Array; parts: Float64Array[] } {
  const whole = sharedDoubles(sum(arrays.map(({ length }) => length)));
  const parts: Float64Array[] = [];
  let start = 0;
  for (const array of arrays) {
    whole.set(array, start);
    parts.push(whole.subarray(start, start + array.length));
    start += array.length;
  }
  return { whole, parts };
}

/** Fits GARCH in pieces, unless the thread that is to build the model has the fits already. */
async function fitGarchInPieces(remote: Remote<GarchSpec>, seconds: number): Promise<KeyedGarchFit[] | undefined> {
  if (await remote.ask('hasGarchFits')) return undefined;
  const executor = await remote.context.executorFor(seconds);
  const count = pieceCount(seconds, executor);
  const pieces = Array.from({ length: count }, (_, i) =>
    executor.run('garchPiece', [remote.spec, i, count], { seconds: seconds / count }),
  );
  return (await inOrder(pieces)).flat();
}

async function simulateInPieces(
  { context, spec, affinity }: Remote<RiskSpec>,
  work: WorkEstimate,
): Promise<Float64Array> {
  const executor = await context.executorFor(scenarioSeconds(work));
  const count = pieceCount(scenarioSeconds(work), executor);
  const seconds = work.setUpSeconds + scenarioSeconds(work) / count;
  const pieces = Array.from({ length: count }, (_, i) =>
    executor.run('pnlPiece', [spec, i, count], { affinity: i === 0 ? affinity : undefined, seconds }),
  );
  return joinShared(await inOrder(pieces)).whole;
}

/** The threads keep a model's fits, so asking for them at several confidences or horizons counts once. */
function charge({ budget }: RequestContext, definition: RiskDefinition, work: WorkEstimate): void {
  const key =
    definition.type === 'model' ? digest(JSON.stringify([definition.analysis.id, definition.model])) : undefined;
  budget.chargeWork(work.garchSeconds + work.setUpSeconds, key);
  budget.chargeWork(scenarioSeconds(work));
}

/** Computes the headline figures. The fits and the scenarios are shared among the threads, if that pays. */
export async function computeRisk(
  context: RequestContext,
  definition: RiskDefinition,
  work: WorkEstimate,
  positionCount: number,
): Promise<ComputedRisk> {
  charge(context, definition, work);
  let spec: RiskSpec = { ...definition, id: context.newSpecId() };
  const affinity = new Affinity();
  if (definition.type === 'model' && work.garchSeconds > WORTH_SHARING_FITS) {
    const series = { id: context.newSpecId(), analysis: definition.analysis, model: definition.model };
    spec = { ...spec, garchFits: await fitGarchInPieces(new Remote(context, series, affinity), work.garchSeconds) };
  }
  if (scenarioSeconds(work) >= WORTH_SHARING)
    spec = { ...spec, pnl: await simulateInPieces(new Remote(context, spec, affinity), work) };
  const remote = new Remote(context, spec, affinity);
  return { remote, summary: await remote.askTaking(work.setUpSeconds, 'riskSummary'), work, positionCount };
}

export function computePnlRisk(context: RequestContext, options: PnlRiskOptions): Promise<ComputedRisk> {
  const { parts } = joinShared(options.vectors.map(({ pnl }) => pnl));
  const vectors = options.vectors.map((vector, i) => ({ ...vector, pnl: parts[i] }));
  const work = { ...NO_WORK, rowSeconds: GIVEN_SCENARIO_SECONDS * (parts.at(0)?.length ?? 0) };
  return computeRisk(context, { ...options, type: 'vectors', vectors }, work, vectors.length);
}
