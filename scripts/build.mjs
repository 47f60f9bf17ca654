// Builds dist/: the WebAssembly kernels, the TypeScript, the explorer's bundles and the dashboard.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const EXPLORER_BUNDLES = [
  'graphiql/graphiql.min.js',
  'graphiql/graphiql.min.css',
  'react/umd/react.production.min.js',
  'react-dom/umd/react-dom.production.min.js',
];

const run = (script, ...args) =>
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], { stdio: 'inherit' });

/** The engine does no I/O, so the binary is embedded in a module. */
function buildKernels() {
  const wasm = 'dist/kernels.wasm';
  // Warning 112 is about vectors passed to JavaScript, and none is.
  const flags = [
    '-O3',
    '--noAssert',
    '--importMemory',
    '--runtime',
    'stub',
    '--enable',
    'simd',
    '--use',
    'abort=',
    '--disableWarning',
    '112',
  ];
  run('assemblyscript/bin/asc.js', 'src/engine/kernels/assembly/index.ts', '--outFile', wasm, ...flags);
  const module = `export const KERNELS_BASE64: string =\n  '${readFileSync(wasm).toString('base64')}';\n`;
  writeFileSync('src/engine/kernels/binary.ts', `// Generated from assembly/ by npm run build.\n${module}`);
  rmSync(wasm);
}

function copyExplorer() {
  mkdirSync('dist/explorer');
  for (const file of EXPLORER_BUNDLES) copyFileSync(`node_modules/${file}`, `dist/explorer/${basename(file)}`);
  for (const name of ['graphiql', 'react'])
    copyFileSync(`node_modules/${name}/LICENSE`, `dist/explorer/${name}.LICENSE`);
}

/** npm runs `prepare` on more occasions than call for a build. */
function prepareShouldBuild() {
  // `npm ci --omit=dev` leaves out the compilers.
  if (!existsSync('node_modules/assemblyscript')) return false;
  // `npx riskgraph` in a checkout prepares it, and building would take the files from under a running server.
  // The dashboard is built last, so its page shows that a build finished.
  return !(process.env.npm_command === 'exec' && existsSync('dist/web/index.html'));
}

if (!process.argv.includes('--prepare') || prepareShouldBuild()) {
  rmSync('dist', { recursive: true, force: true });
  buildKernels();
  run('typescript/bin/tsc');
  copyExplorer();
  run('vite/bin/vite.js', 'build', 'web');
  chmodSync('dist/src/cli/main.js', 0o755);
}
