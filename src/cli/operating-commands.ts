import { Option, type Command } from 'commander';
import { LARGEST_CACHE_MEGABYTES, LOG_LEVELS, LONGEST_LIMIT_SECONDS } from '../api/serve-options';
import { DEFAULT_LIMITS } from '../compute/budget';
import { ROLES } from '../domain/roles';
import { addCommandTo } from './add-command';
import { databaseOption, jsonOption, portOption, threadsOption, wholeNumber } from './options';

/** Returns an option that the environment can set too: --time-limit is RISKGRAPH_TIME_LIMIT. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`RISKGRAPH_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

const secondsOption = (flag: string, description: string, defaultSeconds: number): Option =>
  setting(`${flag} <seconds>`, description).default(defaultSeconds).argParser(wholeNumber(1, LONGEST_LIMIT_SECONDS));
const logLevelOption = (defaultLevel: string): Option =>
  setting('--log-level <level>', 'the least that is logged').choices(LOG_LEVELS).default(defaultLevel);
const cacheSizeOption = (): Option =>
  setting('--cache-size <megabytes>', 'of all the caches together (default: a third of the memory)').argParser(
    wholeNumber(1, LARGEST_CACHE_MEGABYTES),
  );
const nameOption = (): Option => new Option('--name <name>', 'who or what uses it').makeOptionMandatory();

/** These options let other programs use the server. The variable of --allow-origin lists its origins with commas. */
const integrationOptions = (): Option[] => [
  setting('--allow-origin <URL...>', 'let pages from this origin call the API; can be repeated').argParser(
    (text, earlier: string[] = []) => [...earlier, ...text.split(/[\s,]+/).filter((origin) => origin !== '')],
  ),
  new Option('--allow-forwarded', 'without credentials, let other machines in through a proxy'),
  setting('--base-path <path>', 'serve everything under this prefix, such as /risk'),
  new Option('--federation', 'serve the API as an Apollo Federation 2 subgraph'),
];

function addTokenCommands(parent: Command): void {
  const command = addCommandTo(parent);
  const load = (): Promise<typeof import('./commands/token.js')> => import('./commands/token.js');
  command(
    'create',
    'print a new token; from then on, every request needs a credential',
    async () => (await load()).create,
    databaseOption(),
    nameOption(),
    new Option('--role <role>', 'what it may do').choices(ROLES).default('reader'),
    new Option('--portfolio <code...>', 'confine it to these, with all below them'),
    new Option('--days <number>', 'let it expire after this long').argParser(wholeNumber(1, 36_500)),
  );
  command(
    'list',
    'show the tokens, without their secrets',
    async () => (await load()).list,
    databaseOption(),
    jsonOption(),
  );
  command('revoke', 'end a token at once', async () => (await load()).revoke, databaseOption(), nameOption());
}

export function addOperatingCommands(program: Command): void {
  const command = addCommandTo(program);
  command(
    'serve',
    'serve the dashboard, the GraphQL API and the explorer',
    async () => (await import('./commands/serve.js')).serve,
    portOption(),
    setting('--host <address>', 'any but loopback needs credentials').default('127.0.0.1'),
    databaseOption(),
    threadsOption(),
    cacheSizeOption(),
    secondsOption('--time-limit', "stop a request's computations after this long", DEFAULT_LIMITS.seconds),
    secondsOption('--work-limit', 'refuse computations that would take one core longer', DEFAULT_LIMITS.work),
    logLevelOption('info'),
    ...integrationOptions(),
    setting('--jwt-issuer <text>', "accept this identity provider's JWTs"),
    setting('--jwt-audience <text>', 'the audience that they must name'),
    setting('--jwt-keys <URL or file>', 'its discovery document or JWK set, or its public keys in PEM'),
    setting('--jwt-role-claim <name>', 'the claim with the role, such as realm_access.roles (default: riskgraph_role)'),
    setting('--jwt-role-map <name=role...>', 'the only roles of the provider that count, such as Risk.Reader=reader'),
    setting('--jwt-portfolios-claim <name>', 'the claim with the portfolios (default: riskgraph_portfolios)'),
    setting('--jwt-actor-claim <name>', 'the claim that names the actor in the audit trail (default: sub)'),
  );
  command(
    'demo',
    'serve a demo firm, whose data is simulated',
    async () => (await import('./commands/serve.js')).demo,
    portOption(),
    new Option('--database <file or URL>', 'keep the demo in this database (default: a temporary one)'),
    threadsOption(),
    cacheSizeOption(),
    logLevelOption('error'),
    ...integrationOptions(),
  );
  command(
    'worker',
    'compute backtests and large simulations for the servers on a PostgreSQL database',
    async () => (await import('./commands/worker.js')).worker,
    databaseOption(),
    threadsOption(),
    cacheSizeOption(),
    secondsOption('--time-limit', 'stop one piece after this long', DEFAULT_LIMITS.seconds),
    logLevelOption('info'),
  );
  addTokenCommands(program.command('token').description('create, list and revoke API tokens'));
  command(
    'backup',
    'write one state of a database to a new SQLite file, also while it is served',
    async () => (await import('./commands/copy.js')).backup,
    databaseOption(),
    new Option('--output <file>', 'the backup').makeOptionMandatory(),
  );
  command(
    'copy',
    'copy everything into an empty database, of either kind',
    async () => (await import('./commands/copy.js')).copy,
    new Option('--from <file or URL>', 'the source').makeOptionMandatory(),
    new Option('--to <file or URL>', 'the target').makeOptionMandatory(),
  );
}
