import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import WebSocket from 'ws';
import { socketUrlOf } from '../support/client';
import { spawnProgram, spawnServer } from '../support/command';
import { atCleanUp, cleanUp, freePort, serve, temporaryFile, temporaryFolder } from '../support/server';

afterEach(cleanUp);

const QUERY = '{"query":"{ viewer { role } }"}';

async function statusWith(url: string, headers: Record<string, string>) {
  const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body: QUERY };
  return (await fetch(`${url}/graphql`, options)).status;
}

const FROM_ELSEWHERE: Record<string, string>[] = [
  { 'x-forwarded-for': '203.0.113.7' },
  { 'x-forwarded-for': '127.0.0.1, 203.0.113.7' },
  { 'x-forwarded-for': 'unknown' },
  { 'x-real-ip': '2001:db8::1' },
  { 'x-forwarded-host': 'risk.example.com' },
  { forwarded: 'for=127.0.0.1;proto=https, For="[2001:db8::1]:4711"' },
  { forwarded: 'for=127.0.0.1;host=risk.example.com' },
];
const FROM_HERE: Record<string, string>[] = [
  {
    'x-forwarded-for': '127.0.0.1, ::1, ::ffff:127.0.0.1',
    'x-forwarded-host': 'localhost:5173',
    'x-forwarded-proto': 'http',
  },
  { forwarded: 'for="[::1]:4711";host=localhost;by=203.0.113.7' },
];

test('without credentials, a request that a proxy has passed on from elsewhere is refused', async () => {
  const server = await serve();
  for (const headers of FROM_ELSEWHERE)
    expect([headers, await statusWith(server.url, headers)]).toEqual([headers, 403]);
  for (const headers of FROM_HERE) expect([headers, await statusWith(server.url, headers)]).toEqual([headers, 200]);
  const socket = new WebSocket(socketUrlOf(server.url), 'graphql-transport-ws', { headers: FROM_ELSEWHERE[0] });
  await expect(once(socket, 'open')).rejects.toThrow('403');
  const { headers } = server.as(await server.token('desk', 'reader'));
  expect(await statusWith(server.url, { ...FROM_ELSEWHERE[0], ...headers })).toBe(200);
});

test('--allow-forwarded lets such a request in', async () => {
  const server = await spawnServer('serve', '--database', temporaryFile(), '--allow-forwarded');
  expect(await statusWith(server.url, FROM_ELSEWHERE[0])).toBe(200);
});

const NGINX = process.env.TEST_NGINX;

/** Runs examples/nginx.conf with only its ports and its certificate replaced. */
async function nginxBefore(url: string) {
  const folder = temporaryFolder();
  chmodSync(folder, 0o755);
  const port = await freePort();
  const certificate = join(folder, 'risk.example.com.pem');
  const subject = ['-subj', '/CN=risk.example.com', '-addext', 'subjectAltName=DNS:risk.example.com,IP:127.0.0.1'];
  const files = ['-keyout', join(folder, 'risk.example.com.key'), '-out', certificate];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...files], { stdio: 'ignore' });
  const site = readFileSync('examples/nginx.conf', 'utf8')
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replaceAll('/etc/ssl', folder)
    .replace('http://127.0.0.1:4000', url);
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  const whole = `daemon off; pid ${folder}/pid; error_log stderr notice; events {} http { access_log off; ${paths.join(' ')}\n${site} }`;
  writeFileSync(join(folder, 'nginx.conf'), whole);
  await spawnProgram(/start worker process/, NGINX!, ['-e', 'stderr', '-c', join(folder, 'nginx.conf')]);
  return { url: `https://127.0.0.1:${port}`, ca: readFileSync(certificate) };
}

(NGINX ? test : test.skip)(
  'the nginx example keeps an open server shut, and passes large bodies and WebSockets',
  async () => {
    const server = await serve();
    const { url, ca } = await nginxBefore(server.url);
    const host = 'risk.example.com';
    const post = async (body: string, headers = {}) => {
      const options = { method: 'POST', ca, headers: { host, 'content-type': 'application/json', ...headers } };
      const [response] = await once(request(`${url}/graphql`, options).end(body), 'response');
      return [response.statusCode, JSON.parse(await text(response))];
    };
    expect((await post(QUERY))[0]).toBe(403);
    const { headers } = server.as(await server.token('desk', 'reader'));
    expect(await post(QUERY + ' '.repeat(139 * 2 ** 20), headers)).toMatchObject([200, { data: { viewer: {} } }]);
    const socket = new WebSocket(socketUrlOf(url), 'graphql-transport-ws', { ca, headers: { host, ...headers } });
    atCleanUp(() => socket.terminate());
    await once(socket, 'open');
    socket.send('{"type":"connection_init"}');
    expect(String((await once(socket, 'message'))[0])).toContain('connection_ack');
  },
);
