import type { Application } from '../../api/application';
import { RiskError } from '../../engine/errors';
import { formatDay } from '../../engine/market/time/days';
import { DatabaseFault } from '../../store/database/faults';
import { print, printWarnings } from '../terminal';
import { OFFICIAL_MODEL } from './firm';
import { DAYS } from './market';

interface OfficialRun {
  readonly portfolio: {
    readonly officialModels: readonly object[];
    readonly close: { readonly asOf: string } | null;
  } | null;
}

const OFFICIAL_RUN = '{ portfolio(code: "firm") { officialModels { from } close { asOf } } }';
const CLOSE_DAY = 'mutation ($asOf: Date!) { closeDay(portfolio: "firm", asOf: $asOf) { id } }';

/**
 * Closes the days of the demo's last quarter that are still open, until `stopping` says otherwise. That takes longer than
 * all the rest of the demo's start, so it is done while the server answers.
 */
export async function closeQuarter(application: Application, stopping: AbortSignal): Promise<void> {
  try {
    const { portfolio } = await application.execute<OfficialRun>(OFFICIAL_RUN);
    if (!portfolio?.officialModels.length) return;
    const closedUpTo = portfolio.close?.asOf ?? '';
    const openDays = DAYS.map(formatDay).filter((day) => day >= OFFICIAL_MODEL.from && day > closedUpTo);
    if (openDays.length > 0) print(`Closing the firm's last ${openDays.length} days, which takes a few seconds.`);
    for (const asOf of openDays) {
      if (stopping.aborted) return;
      await application.execute(CLOSE_DAY, { asOf });
    }
    print("The firm's quarter is closed.");
  } catch (error) {
    // A user may have changed the firm meanwhile, which is no reason to stop serving it.
    if (!(error instanceof RiskError || error instanceof DatabaseFault)) throw error;
    printWarnings([{ message: `The firm's quarter was not closed to its end. ${error.message}` }]);
  }
}
