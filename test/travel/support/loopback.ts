import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Serves `answer({ url, body, request, response })` on a free port. It gives `[status, json]`, or replies by itself. */
export async function serveOnLoopback(answer) {
  const server = createServer({ maxHeaderSize: 2 ** 16 }, async (request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    const reply = await answer({ url, body: await text(request), request, response });
    if (reply)
      response.writeHead(reply[0], { 'content-type': 'application/json' }).end(JSON.stringify(reply[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
