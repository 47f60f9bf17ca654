// These functions store what other systems have computed for instruments: their scenario P&L, or their sensitivities.
import { BadRows, FILE } from '../../engine/bad-rows';
import type { Maybe } from '../../engine/checks';
import { badInput } from '../../engine/errors';
import { isCurrency } from '../../engine/market/currencies';
import { sum } from '../../engine/math/vector';
import { pricerOf } from '../../engine/pricing/instruments/registry';
import { warnAbout, type Warning } from '../../engine/warnings';
import { badFile } from '../../files/problems';
import type { FileScenarioPnl, ScenarioPnlFile } from '../../files/supplied/scenario-pnl-file';
import type { SensitivitiesFile } from '../../files/supplied/sensitivities-file';
import { unitFits } from '../../files/values/units';
import { listedByCode } from '../../store/books/directory';
import { saveInstruments } from '../../store/books/instruments';
import type { Transaction } from '../../store/database/transaction';
import { loadCatalog } from '../../store/market/catalog';
import { saveScenarioPnl } from '../../store/official/scenario-pnl';
import type { ImportReport } from './import-report';

type FileInstrument = Pick<FileScenarioPnl, 'code' | 'line' | 'units'>;

/** Returns the currency of each instrument. A stored one keeps its own, and a new one takes the file's or the fallback. */
async function currenciesOf(
  transaction: Transaction,
  instruments: readonly FileInstrument[],
  fallback: Maybe<string>,
): Promise<{ currencies: Map<string, string>; newCodes: string[] }> {
  const codes = [...new Set(instruments.map(({ code }) => code))];
  const stored = await transaction.run(listedByCode, codes);
  const catalog = await transaction.run(loadCatalog);
  const currencies = new Map(
    [...stored].map(([code, { terms }]) => [code, pricerOf(terms).currencies(terms, catalog)[0]]),
  );
  const settle = ({ code, units }: FileInstrument): void => {
    if (!stored.has(code) && (catalog.findFactor(code) || isCurrency(code)))
      throw badFile(
        `${code} is a risk factor or a currency, and holdings that name it would get this instrument instead. Give the instrument a code of its own.`,
      );
    const currency = currencies.get(code) ?? units.find(isCurrency) ?? fallback;
    if (!currency)
      throw badInput(
        `There is no instrument ${code}. Correct the code, or give its currency, as an ISO code such as USD, to create it.`,
        'currency',
      );
    const foreign = units.find((unit) => !unitFits(unit, currency));
    if (foreign) throw badFile(`The amounts of ${code} are in ${foreign}, but it is in ${currency}. Convert them.`);
    currencies.set(code, currency);
  };
  new BadRows(FILE).map(instruments, settle, ({ line }) => line);
  return { currencies, newCodes: codes.filter((code) => !stored.has(code)) };
}

/** A misspelt code would leave the instrument that is held on its old figures. */
function creationWarnings(newCodes: readonly string[]): Warning[] {
  return warnAbout(
    'NEW_INSTRUMENT',
    'The file creates these instruments',
    newCodes,
    'A position can now name them by their codes.',
  );
}

export async function storeScenarioPnlFile(
  transaction: Transaction,
  { instruments, warnings }: ScenarioPnlFile,
  currency: Maybe<string>,
): Promise<ImportReport> {
  const { currencies, newCodes } = await currenciesOf(transaction, instruments, currency);
  const created = newCodes.map((code) => ({
    code,
    terms: { pricedElsewhere: { currency: currencies.get(code) ?? '' } },
  }));
  await transaction.run(saveInstruments, created);
  for (const supplied of instruments) await transaction.run(saveScenarioPnl, supplied.code, supplied);
  return {
    codes: [...new Set(instruments.map(({ code }) => code))],
    count: sum(instruments.map(({ days }) => days.length)),
    warnings: [...warnings, ...creationWarnings(newCodes)],
  };
}

/** The sensitivities become the instruments' terms from their date on, so earlier days keep their own. */
export async function storeSensitivitiesFile(
  transaction: Transaction,
  { instruments, warnings }: SensitivitiesFile,
  currency: Maybe<string>,
): Promise<ImportReport> {
  const { currencies, newCodes } = await currenciesOf(transaction, instruments, currency);
  const changes = instruments.map(({ code, asOf, terms }) => ({
    code,
    from: asOf,
    terms: { sensitivities: { ...terms, currency: currencies.get(code) ?? '' } },
  }));
  await transaction.run(saveInstruments, changes);
  return {
    codes: [...new Set(instruments.map(({ code }) => code))],
    count: instruments.length,
    warnings: [...warnings, ...creationWarnings(newCodes)],
  };
}
