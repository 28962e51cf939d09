import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/**
 * Stands between an instance and its database, and can lose all that passes, as a broken network does:
 * no error and no end of stream reaches either side. A connection that has lost anything stays silent for good.
 */
export async function startProxy(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = Number(url.port);
  const sockets = new Set();
  let allowance = Infinity;

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const upstream = connect({ port: target, host: '127.0.0.1', allowHalfOpen: true, noDelay: true });
    let broken = false;
    function passes(bytes) {
      allowance -= bytes;
      broken ||= allowance < 0;
      return !broken;
    }
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from);
      from.on('data', (bytes) => passes(bytes.length) && to.write(bytes));
      for (const event of ['end', 'error']) from.on(event, () => passes(1) && to.end());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = String(server.address().port);

  return {
    url: url.href,
    countConnections: () => sockets.size / 2,
    silence(afterBytes = 0) {
      allowance = afterBytes;
    },
    mend() {
      allowance = Infinity;
    },
    close() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
