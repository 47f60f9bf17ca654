import { compareCodes } from '../market/catalog';
import type { Day } from '../market/time/days';
import { getOrAdd } from '../memo';
import { PaymentRecorder } from '../pricing/legs/payment-recorder';
import { writeInstrument } from '../pricing/marks';
import type { Valuation } from './valuation';

export interface CashFlow {
  readonly date: Day;
  readonly currency: string;
  amount: number;
  /** The present value is in the analysis's currency. */
  presentValue: number;
}

/** Payments that net to less than this share of their sizes have cancelled, but for rounding. */
const ROUNDING = 1e-12;

/** The gross figures add up the sizes of the payments that have been netted. */
interface NettedFlow {
  readonly flow: CashFlow;
  grossAmount: number;
  grossValue: number;
}

/** Nets what the holdings pay, by date and currency. */
function nettedFlows({ holdings, state, units, calibrations }: Valuation): NettedFlow[] {
  const netted = new Map<string, NettedFlow>();
  const recorder = new PaymentRecorder(state, holdings.currency);
  holdings.instruments.forEach((terms, i) => {
    if (holdings.lastDays[i] < state.asOf) return;
    const quantity = units.values[i];
    for (const payment of recorder.paymentsOf(() => writeInstrument(terms, recorder, calibrations.get(i)))) {
      const { day: date, currency } = payment;
      const entry = getOrAdd(netted, `${date} ${currency}`, () => ({
        flow: { date, currency, amount: 0, presentValue: 0 },
        grossAmount: 0,
        grossValue: 0,
      }));
      const amount = quantity * payment.amount;
      const presentValue = quantity * payment.presentValue * recorder.conversion(currency).rate;
      entry.flow.amount += amount;
      entry.flow.presentValue += presentValue;
      entry.grossAmount += Math.abs(amount);
      entry.grossValue += Math.abs(presentValue);
    }
  });
  return [...netted.values()];
}

/**
 * Returns the payments that the valuation discounts, earliest first. A floating leg on an index pays its projected coupons.
 * Any other pays its face at the next reset, in place of the coupons that are not yet known. The present values add up to
 * the instruments' market value, but for the constant of a mark.
 */
export function cashFlowsOf(valuation: Valuation): CashFlow[] {
  const beyondRounding = (net: number, gross: number): number => (Math.abs(net) > ROUNDING * gross ? net : 0);
  return nettedFlows(valuation)
    .map(({ flow, grossAmount, grossValue }) => ({
      ...flow,
      amount: beyondRounding(flow.amount, grossAmount),
      presentValue: beyondRounding(flow.presentValue, grossValue),
    }))
    .filter(({ amount, presentValue }) => amount !== 0 || presentValue !== 0)
    .sort((a, b) => a.date - b.date || compareCodes(a.currency, b.currency));
}
