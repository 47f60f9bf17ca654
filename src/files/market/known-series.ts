import { isCurrency } from '../../engine/market/currencies';
import { words } from '../tables/table';
import type { SeriesFacts } from './layouts/layout';

/** The ids of FRED and of the Federal Reserve name each currency by two letters for its country. */
const FRED_COUNTRIES = new Map(
  [
    ...words('US:USD EU:EUR UK:GBP JP:JPY JA:JPY CH:CNY CA:CAD SZ:CHF AL:AUD NZ:NZD MX:MXN BZ:BRL'),
    ...words('IN:INR KO:KRW HK:HKD SI:SGD SD:SEK NO:NOK DN:DKK SF:ZAR TA:TWD TH:THB MA:MYR'),
  ].map((entry) => [entry.slice(0, 2), entry.slice(3)]),
);

interface KnownSeries {
  /** The id is matched in upper case, and `facts` gets its groups. */
  readonly id: RegExp;
  readonly facts: SeriesFacts | ((groups: string[]) => SeriesFacts);
}

const ratesIn = (likelyCurrency?: string): SeriesFacts => ({
  likelyKind: 'INTEREST_RATE',
  percent: true,
  likelyCurrency,
});

function exchangeRate(baseCurrency: string = '', currency: string = ''): SeriesFacts {
  const isPair = isCurrency(baseCurrency) && isCurrency(currency);
  return isPair ? { likelyKind: 'FX_RATE', baseCurrency, currency } : {};
}

/** Dealers quote these in dollars, and all other currencies in units for one dollar. */
const QUOTED_IN_DOLLARS = words('EUR GBP AUD NZD BWP');
const againstDollar = ([currency]: string[]): SeriesFacts =>
  QUOTED_IN_DOLLARS.includes(currency) ? exchangeRate(currency, 'USD') : exchangeRate('USD', currency);

/** A company or a fund may have Yield in its name, so that word counts only beside a tenor or a government's bond. */
const NAME_OF_A_RATE = new RegExp(
  String.raw`^(?!.*(HIGH.YIELD|DIVIDEND|ETF|FUND|INDEX|FUTURE|RETURN))` +
    String.raw`((?=.*(YIELD|RENDITE)).*(\d.?[YMJ]|BOND|BUND|GILT|TREASURY)|.*((INTEREST|SWAP|BANK).RATE|EURIBOR|LIBOR)|(SONIA|SARON|€STR)$)`,
);

/** Most downloads state no unit, but a publisher's id implies it. The first entry that matches counts. */
const KNOWN_SERIES: readonly KnownSeries[] = [
  // These are FRED's. A BAML id with one of the three endings is a yield or a total return index, and not a spread.
  {
    id: /^(DGS\d+(MO)?|DFII\d+|DTB(3|6|4WK|1YR)|DFF|SOFR|EFFR|FEDFUNDS|DPRIME|DAAA|DBAA)$/,
    facts: { kind: 'INTEREST_RATE', currency: 'USD', percent: true },
  },
  {
    id: /^(?!.*(EY|TRIV|SYTW)$)(BAML[CH]0A\w{1,6}|[AB]AA10Y)$/,
    facts: { kind: 'CREDIT_SPREAD', currency: 'USD', percent: true },
  },
  { id: /^(VIX|VXN|VXD|OVX|GVZ|RVX)CLS$/, facts: { kind: 'VOLATILITY', percent: true } },
  { id: /^(GS\d+M?|TB[36]MS|BAML[CH]0A\w*EY|MORTGAGE(15|30)US|SOFR\d+DAYAVG)$/, facts: ratesIn('USD') },
  { id: /^(IRLTLT01|IR3TIB01)[A-Z]{3}156N$|^ECB(DFR|MRRFR|MLFR|ESTRVOLWGTTRMDMNRT)$/, facts: ratesIn() },
  // DEXUSEU is dollars for one euro.
  {
    id: /^DEX(..)(..)$/,
    facts: ([quote, base]) => exchangeRate(FRED_COUNTRIES.get(base), FRED_COUNTRIES.get(quote)),
  },
  // These are the Federal Reserve's own.
  { id: /^RXI\$US_N\.\w\.(..)$/, facts: ([base]) => exchangeRate(FRED_COUNTRIES.get(base), 'USD') },
  { id: /^RXI_N\.\w\.(..)$/, facts: ([quote]) => exchangeRate('USD', FRED_COUNTRIES.get(quote)) },
  { id: /^RIF[LS]\w+\.\w+$|^(OBFR|TGCR|BGCR)$/, facts: ratesIn('USD') },
  // These are the keys of the ECB's data portal.
  { id: /^EXR\.\w\.(\w{3})\.(\w{3})\.SP00\./, facts: ([quote, base]) => exchangeRate(base, quote) },
  { id: /^YC\..*\.(SR|PY|IF)_\w+$|^EST\..*\.WT$/, facts: ratesIn('EUR') },
  {
    id: /^FM\.\w\.\w+\.(\w{3})\.\w+\.(?:MM|KR|BB)\.|^IRS\.(?:\w+\.){6}(\w{3})\./,
    facts: ([one, other]) => ratesIn(one || other),
  },
  // These are the ids of the central banks of England, Canada and Australia. The first may put a title before its id.
  { id: /^(?:.+ )?XUDLUSS$/, facts: exchangeRate('GBP', 'USD') },
  { id: /^(?:.+ )?XUDLERS$/, facts: exchangeRate('GBP', 'EUR') },
  { id: /^(?:.+ )?IU[DMQA](A?BEDR|A?SOIA|[SML][NR](PY|ZC))$/, facts: ratesIn('GBP') },
  { id: /^BD\.CDN\.\w+\.DQ\.YLD$|^(AVG\.INTWO|V39079)$/, facts: ratesIn('CAD') },
  { id: /^FX(\w{3})(\w{3})$/, facts: ([base, quote]) => exchangeRate(base, quote) },
  { id: /^(FCMYGBAG\w+|FIRMM(CRT|CRI|BAB\d+|OIS\d)D?)$/, facts: ratesIn('AUD') },
  // These are the yields of Yahoo, Stooq, Investing.com, Bloomberg and LSEG.
  { id: /^\^(IRX|FVX|TNX|TYX)$/, facts: ratesIn('USD') },
  { id: /^\d+[MY]?[A-Z]{2}Y[._]B$/, facts: ratesIn() },
  { id: /^\D+ \d+[- ](YEAR|MONTH)S? BOND YIELD$/, facts: ratesIn() },
  {
    id: /^(USGG|GDBR|GUKG|GJGB|GFRN|GBTPGR)\d+(YR|M)? INDEX$|^(US000\dM|EUR0\d\dM|SOFRRATE) INDEX$|^(USSW|EUSA)\d+ CURNCY$/,
    facts: ratesIn(),
  },
  { id: /^[A-Z]{2}\d+[MY]T=(RR|X)$/, facts: ratesIn() },
  // Yahoo leaves out the dollar, so that JPY=X means USDJPY. LSEG's JPY= and Bloomberg's JPY Curncy follow the dealers.
  { id: /^(\w{3})[=.]X$/, facts: ([quote]) => exchangeRate('USD', quote) },
  // A metal's code starts with X, and it stays a price in dollars.
  { id: /^(?!X)(\w{3})(?:=|(?: \w+)? CURNCY)$/, facts: againstDollar },
  {
    id: /^(\w{3})[/_-]?(\w{3})(?:[=.]X|=|(?: \w+)? CURNCY)?$/,
    facts: ([base, quote]) => exchangeRate(base, quote),
  },
  // A name in words may show that a series is a rate, though not its unit.
  {
    id: NAME_OF_A_RATE,
    facts: { likelyKind: 'INTEREST_RATE' },
  },
];

/** Returns what the id or the name of a series implies. It may be the name of a downloaded file. */
export function impliedFacts(name: string): SeriesFacts {
  // Investing.com adds " Historical Data" to a name, and Stooq adds "_d".
  const id = name.toUpperCase().replace(/( HISTORICAL DATA| - HISTORISCHE DATEN|_[DWMQY])$/, '');
  for (const known of KNOWN_SERIES) {
    const groups = known.id.exec(id)?.slice(1);
    const facts = groups && (typeof known.facts === 'function' ? known.facts(groups) : known.facts);
    if (facts?.kind ?? facts?.likelyKind) return facts;
  }
  return {};
}

/** Returns the tenor in the id of a yield, such as 10Y for FRED's DGS10 or for the ECB's key that ends in SR_10Y. */
export function impliedTenor(id: string): string | undefined {
  const [, count, inMonths] = /^DGS(\d+)(MO)?$/i.exec(id) ?? [];
  return count ? `${count}${inMonths ? 'M' : 'Y'}` : /^YC\..*\.(?:SR|PY)_(\d+[MY])$/.exec(id)?.[1];
}
