import type { RequestContext } from '../../compute/request-context';
import { checkAbsent } from '../../engine/checks';
import { badInput, blaming } from '../../engine/errors';
import { isHundredths, parseCurrency } from '../../engine/market/currencies';
import { listed } from '../../engine/warnings';
import { aboutFile } from '../../files/tables/upload';
import type { ImportReport } from '../../services/imports/import-report';
import { targetPortfolio } from '../../services/imports/target-portfolios';
import type { Work } from '../../store/database/transaction';
import { withoutCreating, withoutLeavingEmpty } from '../database';
import { filesOf, targetOf, type FileToImport, type ImportOptions } from '../import-files';
import { printReading } from '../import-preview';
import { checkRoles } from '../layout-options';
import { checkReadable, readUpload } from '../local-files';
import { print, printable, printWarnings, withProgress } from '../terminal';

function checkPortfolioOptions({
  positions,
  trades,
  actualPnl,
  portfolio,
  parent,
  portfolioColumn,
}: ImportOptions): void {
  const needingPortfolio = {
    '--positions': positions,
    '--trades': trades,
    '--actual-pnl': actualPnl,
    '--parent': parent,
  };
  const [flag] = Object.entries(needingPortfolio).find(([, value]) => value) ?? [];
  if (flag && !portfolio) throw badInput(`${flag} needs --portfolio.`);
  if (!flag) checkAbsent({ '--portfolio': portfolio }, 'without --positions, --trades, --actual-pnl or --parent');
  if (!positions && !trades) checkAbsent({ '--portfolio-column': portfolioColumn }, 'without --positions or --trades');
}

/** What holds for the layout of one kind of file does not hold for that of another. */
function checkLayoutOptions(options: ImportOptions): void {
  const { sheet, headerLine, columns, skipLines } = options;
  const files = filesOf(options);
  if (new Set(files.map(({ flag }) => flag)).size !== 1)
    checkAbsent(
      { '--sheet': sheet, '--header-line': headerLine, '--columns': columns, '--skip-lines': skipLines },
      'to several kinds of file, which need an import each',
    );
  if (files.length > 0) checkRoles(columns, files[0].flag);
}

function checkOptions(options: ImportOptions): void {
  const { prices, parent, currency, kind, code, curve, curveQuote, percent, basisPoints, rescale } = options;
  if (filesOf(options).length === 0 && !parent)
    throw badInput('Give --prices, --marks, --positions, --trades, --actual-pnl, --scenario-pnl or --sensitivities.');
  checkPortfolioOptions(options);
  checkLayoutOptions(options);
  if (filesOf(options).every(({ flag }) => ['prices', 'marks', 'actualPnl'].includes(flag)))
    checkAbsent({ '--date': options.date }, 'without --positions, --trades, --scenario-pnl or --sensitivities');
  if (!prices)
    checkAbsent(
      {
        '--kind': kind,
        '--code': code,
        '--curve': curve,
        '--curve-quote': curveQuote,
        '--percent': percent,
        '--basis-points': basisPoints,
        '--rescale': rescale,
      },
      'without --prices',
    );
  if ((prices?.length ?? 0) > 1) checkAbsent({ '--code': code }, 'to several files');
  if (typeof currency === 'string' && !isHundredths(currency)) blaming('currency', () => parseCurrency(currency));
}

function printReport({ path, noun }: FileToImport, { codes, count, warnings }: ImportReport, verb: string): void {
  printWarnings(warnings);
  print(printable(`${path}: ${verb} ${count} ${noun}${count > 0 ? ` (${listed(codes)})` : ''}`));
}

/** This function does one write. `source` names the flag and the file that it comes from. */
type Write = <Result>(source: object, work: Work<Result>) => Promise<Result>;

/** The first file that is refused ends the run. Files are read on this thread, as a worker reports no progress. */
async function importEach(options: ImportOptions, write: Write): Promise<void> {
  const files = filesOf(options);
  for (const file of files) {
    const upload = await readUpload(file.path);
    const report = await withProgress(file.path, (show) =>
      aboutFile(upload, () => write({ [file.flag]: file.path }, file.read(upload, show))),
    );
    printReport(file, report, options.dryRun ? 'would store' : 'stored');
    if (options.dryRun) printReading(report);
  }
  const { portfolio, parent } = options;
  if (!parent) return;
  // A file of the portfolio has given it its parent already.
  if (!options.positions && !options.trades && !options.actualPnl)
    await write({}, (transaction) => targetPortfolio(transaction, targetOf(options)));
  print(printable(`${portfolio} ${options.dryRun ? 'would be' : 'is'} below ${parent}`));
}

/** A dry run is one transaction, which is then undone, so that each file sees those before it. */
function importAsDryRun(request: RequestContext, options: ImportOptions): Promise<void> {
  const dryRun = true;
  return request.transact((transaction) => importEach(options, (_, work) => work(transaction)), dryRun);
}

/** Each file is stored in a transaction of its own, with its own entry in the audit trail. */
function importAndCommit(request: RequestContext, options: ImportOptions): Promise<void> {
  // The location of the database may hold a password.
  const details = {
    ...options,
    database: undefined,
    prices: undefined,
    marks: undefined,
    scenarioPnl: undefined,
    sensitivities: undefined,
    positions: undefined,
    trades: undefined,
    actualPnl: undefined,
  };
  return importEach(options, (source, work) => {
    request.auditAs('import', JSON.stringify({ ...details, ...source }));
    return request.transact(work);
  });
}

export async function importFiles(options: ImportOptions): Promise<void> {
  checkOptions(options);
  // A mistyped name is found before any file is stored.
  for (const { path } of filesOf(options)) await checkReadable(path);
  const open = options.dryRun ? withoutCreating : withoutLeavingEmpty;
  const importAll = options.dryRun ? importAsDryRun : importAndCommit;
  await open(options.database, (application) => application.withContext(({ request }) => importAll(request, options)));
}
