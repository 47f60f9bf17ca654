import type { RequestContext } from '../../compute/request-context';
import type { OfficialModel } from '../../domain/official/official-model';
import { datesIn } from '../../engine/capital/closes';
import { checkPinnedPeriod } from '../../engine/capital/formula';
import { checkOfficialSettings } from '../../engine/capital/official-model';
import { spanOfPinned } from '../../engine/stress/stressed-period';
import { saveOfficialModel, type OfficialModelChange } from '../../store/official/official-models';
import { BookAnalysis } from '../analyses/book-analysis';

/** Holidays can leave a period short of changes. That is better said now than by the first night's close. */
async function checkChangesInPeriod(context: RequestContext, change: OfficialModelChange): Promise<void> {
  const { from, stressedPeriod } = change;
  const portfolio = (await context.data.hierarchy()).portfolio(change.portfolio);
  const calendar = await (await BookAnalysis.of(context, portfolio, { asOf: from })).ask('calendarOfHoldings');
  const coversPeriod = calendar[0] <= stressedPeriod.from && calendar[calendar.length - 1] >= stressedPeriod.to;
  if (coversPeriod) checkPinnedPeriod(stressedPeriod, datesIn(calendar, spanOfPinned(stressedPeriod)).length);
}

export function approveModel(context: RequestContext, change: OfficialModelChange): Promise<OfficialModel> {
  return context.prepareAndTransact(async () => {
    checkOfficialSettings({ ...change, model: change.model ?? null }, await context.data.catalog());
    await checkChangesInPeriod(context, change);
    return (transaction) => transaction.run(saveOfficialModel, change);
  });
}
