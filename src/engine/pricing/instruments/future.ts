import { numberAbove } from '../../declarations/scalars';
import { defaulted, recordOf, required } from '../../declarations/types';
import { factorCodeOfKind } from '../../market/value-types';
import { currencyOfFactor, type Pricer } from '../pricer';

const TERMS = recordOf('Future', 'Worth nothing today, as it is margined, and exposed to the whole price.', {
  price: required(factorCodeOfKind('PRICE', 'FX_RATE'), 'The factor that gives its price.'),
  multiplier: defaulted(numberAbove(0), 1, 'Units of the underlying in one contract.'),
});

export const futurePricer: Pricer<typeof TERMS> = {
  terms: TERMS,
  unfunded: true,
  currencies: ({ price }, catalog) => [currencyOfFactor(price, catalog)],
  afterSplits: ({ price, multiplier }, ratioOf) => ({ multiplier: multiplier * ratioOf(price) }),
  costOfUnit: () => 0,
  resolve({ price, multiplier }, legs) {
    const { market } = legs.state;
    legs.move(market.factor(price), currencyOfFactor(price, market), multiplier);
  },
};
