import { Ctx, Resolver } from 'type-graphql';
import { NullableArg, RequiredArg } from '../../domain/types/fields';
import { CurrencyScalar } from '../../domain/types/scalars';
import type { Maybe } from '../../engine/checks';
import type { Day } from '../../engine/market/time/days';
import { importMarketData, importMarks, importPositions } from '../../services/imports/imports';
import type { Context } from '../context';
import { FileInput, MarketDataOptions, MarkOptions, TableOptions } from '../inputs/files';
import { ImportReport } from '../results/import-report';
import { DryRunArg, NonNullMutation, PortfolioArg } from './decorators';
import { HoldingsDateArg } from './portfolios';

const FileArg = (): ParameterDecorator =>
  RequiredArg('file', () => FileInput, 'The file to import, which is a table in any of the layouts of docs/files.md.');
const OPTIONS = 'How to read the file, where it does not say so itself.';

@Resolver()
export class ImportResolver {
  @NonNullMutation(
    () => ImportReport,
    "Merges a file's history into the stored one, and creates any factors that are new.",
  )
  importMarketData(
    @FileArg() file: FileInput,
    @NullableArg('options', () => MarketDataOptions, OPTIONS) options: Maybe<MarketDataOptions>,
    @DryRunArg() dryRun: boolean,
    @Ctx() { request }: Context,
  ): Promise<ImportReport> {
    return importMarketData(request, file, { ...options, dryRun });
  }

  @NonNullMutation(
    () => ImportReport,
    'Merges the marks of a wide or a long table into the stored ones. Its series are named by the codes of instruments.',
  )
  importMarks(
    @FileArg() file: FileInput,
    @NullableArg('options', () => MarkOptions, OPTIONS) options: Maybe<MarkOptions>,
    @DryRunArg() dryRun: boolean,
    @Ctx() { request }: Context,
  ): Promise<ImportReport> {
    return importMarks(request, file, { ...options }, dryRun);
  }

  @NonNullMutation(
    () => ImportReport,
    "Replaces a portfolio's holdings of one date with those in a file, as `setPositions` does with a list.",
  )
  importPositions(
    @PortfolioArg() portfolio: string,
    @FileArg() file: FileInput,
    @NullableArg(
      'currency',
      () => CurrencyScalar,
      'The currency in which to create the portfolio, if it does not exist yet.',
    )
    currency: Maybe<string>,
    @HoldingsDateArg() date: Maybe<Day>,
    @NullableArg('options', () => TableOptions, OPTIONS) options: Maybe<TableOptions>,
    @DryRunArg() dryRun: boolean,
    @NullableArg(
      'portfolioColumn',
      () => String,
      "The heading of a column that names each row's portfolio. Each must be `portfolio` or lie below it, and a new one is created there, in its currency.",
    )
    portfolioColumn: Maybe<string>,
    @Ctx() { request }: Context,
  ): Promise<ImportReport> {
    return importPositions(request, file, { portfolio, currency, date }, { ...options, portfolioColumn }, dryRun);
  }
}
