import { RiskFactor } from '../../domain/market/risk-factor';
import { isGiven } from '../../engine/checks';
import { badInput, conflict } from '../../engine/errors';
import { Catalog } from '../../engine/market/catalog';
import type { FactorDefinition } from '../../engine/market/factor';
import { defineSeries, unitWarnings } from '../../files/market/definitions';
import { MarketFile } from '../../files/market/market-file';
import { MarketFileOptions } from '../../files/market/options';
import { StoredSeries, codesToCompare, keptAsStored } from '../../files/market/stored-series';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import { saveCurve } from '../../store/market/curves';
import { mergeObservations, type MergeOptions } from '../../store/market/observations';
import { saveFactors } from '../../store/market/risk-factors';
import { loadSeries } from '../../store/market/series';
import type { ImportReport } from './import-report';

/** The file's tenors join those that the curve has already, as a year's download may lack some. */
async function saveAsCurve(
  transaction: Transaction,
  code: string,
  file: MarketFile,
  options: MarketFileOptions,
  [first]: readonly FactorDefinition[],
): Promise<void> {
  const stored = (await transaction.run(loadCatalog)).findObject('curves', code)?.definition;
  const quote = options.curveQuote ?? file.curveQuote ?? stored?.quote;
  const currency = first.currency ?? stored?.currency;
  if (!quote) throw badInput(`The file does not say what the rates of ${code} are. Give curveQuote.`, 'curveQuote');
  if (!currency) throw badInput(`The file does not say which currency ${code} is in. Give currency.`, 'currency');
  if (stored && stored.quote !== quote)
    throw conflict(
      `${code} is stored as ${stored.quote}, but this is ${quote}. Use another code, or change it with saveCurve.`,
      'curve',
    );
  const added = file.series.map(({ code: riskFactor, tenor = '' }) => ({ tenor, riskFactor }));
  const kept = stored?.nodes.filter((node) => !added.some(({ tenor }) => tenor === node.tenor)) ?? [];
  await transaction.run(saveCurve, { code, currency, quote, nodes: [...kept, ...added] });
}

async function storedSeriesOf(
  transaction: Transaction,
  catalog: Catalog<RiskFactor>,
  codes: readonly string[],
): Promise<Map<string, StoredSeries>> {
  const factors = [...new Set(codes)].flatMap((code) => catalog.findFactor(code) ?? []);
  const histories = await transaction.run(
    loadSeries,
    factors.map(({ id }) => id),
  );
  return new Map(factors.map((factor, i) => [factor.code, { ...histories[i], factor }]));
}

export async function storeMarketFile(
  transaction: Transaction,
  asRead: MarketFile,
  options: MarketFileOptions & MergeOptions,
): Promise<ImportReport> {
  const catalog = await transaction.run(loadCatalog);
  const stored = await storedSeriesOf(transaction, catalog, asRead.series.flatMap(codesToCompare));
  const kept = keptAsStored(asRead.series, stored, options);
  const file = { ...asRead, series: kept.series };
  const definitions = file.series.map((series) => defineSeries(series, options, catalog.findFactor(series.code)));
  const factors = await transaction.run(saveFactors, definitions);
  const additions = factors.map((factor, i) => ({
    factor,
    incoming: file.series[i],
    isAdjusted: file.series[i].isAdjusted,
  }));
  const warnings = await transaction.run(mergeObservations, additions, options);
  if (isGiven(options.curve)) await saveAsCurve(transaction, options.curve, file, options, definitions);
  const count = file.series.reduce((total, { days }) => total + days.length, 0);
  return {
    codes: factors.map(({ code }) => code),
    count,
    series: factors.map(({ code, kind, currency, baseCurrency }, i) => {
      const { days, values } = file.series[i];
      return {
        code,
        kind,
        currency,
        baseCurrency,
        count: days.length,
        from: days.at(0),
        to: days.at(-1),
        latest: values.at(-1),
      };
    }),
    columns: file.columns,
    warnings: [...file.warnings, ...kept.warnings, ...unitWarnings(file.series, definitions), ...warnings],
  };
}
