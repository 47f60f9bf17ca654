import { compareCodes } from '../market/catalog';
import type { Day } from '../market/time/days';
import { getOrAdd } from '../memo';
import { LegWriter, type Discounting, type Pay } from '../pricing/legs/leg-writer';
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

/** This writer also nets what the holdings pay, by date and currency. */
class CashFlowRecorder extends LegWriter {
  readonly netted = new Map<string, { flow: CashFlow; grossAmount: number; grossValue: number }>();

  constructor(private readonly valuation: Valuation) {
    super(valuation.state, valuation.holdings.currency, valuation.state.asOf);
  }

  override payments(discounting: Discounting): Pay {
    const pay = super.payments(discounting);
    const { currency } = this.state.market.curve(discounting.curve);
    const { rate } = this.conversion(currency);
    const quantity = this.valuation.units.values[this.composition.rowCount];
    return (date, amount, spreadDay) => {
      const unitValue = pay(date, amount, spreadDay);
      const entry = getOrAdd(this.netted, `${date} ${currency}`, () => ({
        flow: { date, currency, amount: 0, presentValue: 0 },
        grossAmount: 0,
        grossValue: 0,
      }));
      const presentValue = quantity * unitValue * rate;
      entry.flow.amount += quantity * amount;
      entry.flow.presentValue += presentValue;
      entry.grossAmount += Math.abs(quantity * amount);
      entry.grossValue += Math.abs(presentValue);
      return unitValue;
    };
  }
}

/**
 * Returns the payments that the valuation discounts, earliest first. So a floating leg pays its face at the next reset,
 * in place of the coupons that are not yet known, and the present values add up to the instruments' market value.
 */
export function cashFlowsOf(valuation: Valuation): CashFlow[] {
  const { netted } = valuation.holdings.instrumentList.writeLegs(new CashFlowRecorder(valuation));
  const beyondRounding = (net: number, gross: number): number => (Math.abs(net) > ROUNDING * gross ? net : 0);
  return Array.from(netted.values(), ({ flow, grossAmount, grossValue }) => ({
    ...flow,
    amount: beyondRounding(flow.amount, grossAmount),
    presentValue: beyondRounding(flow.presentValue, grossValue),
  }))
    .filter(({ amount, presentValue }) => amount !== 0 || presentValue !== 0)
    .sort((a, b) => a.date - b.date || compareCodes(a.currency, b.currency));
}
