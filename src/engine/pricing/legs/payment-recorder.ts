import type { MarketState } from '../../market/market-state';
import type { Day } from '../../market/time/days';
import { GrowthLeg } from './growth';
import { LegWriter, type WrittenPayment } from './leg-writer';

/** A floating amount is the one that its curve projects. The amount and its value are in the payment's currency. */
export interface Payment {
  readonly day: Day;
  readonly currency: string;
  readonly amount: number;
  readonly presentValue: number;
  /** A spread discounts it over this many years. */
  readonly spreadYears: number;
}

/** This writer also lists the payments that each instrument's value consists of. */
export class PaymentRecorder extends LegWriter {
  private noted: Payment[] = [];

  constructor(state: MarketState, currency: string) {
    super(state, currency, state.asOf);
  }

  /** Returns the payments of the one instrument whose legs `write` gives to this writer. */
  paymentsOf(write: () => void): Payment[] {
    this.noted = [];
    write();
    this.endInstrument();
    return this.noted;
  }

  protected override notePayment({ curve, day, amount, leg, spread, spreadDay }: WrittenPayment): void {
    const spreadYears = this.yearsTo(curve, spreadDay);
    this.noted.push({
      day,
      currency: curve.definition.currency,
      amount: leg instanceof GrowthLeg ? amount * leg.amount : amount,
      presentValue: amount * leg.value * (spread === 0 ? 1 : Math.exp(-spread * spreadYears)),
      spreadYears,
    });
  }
}
