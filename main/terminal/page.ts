import { existsSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { packageRoot } from '../files/package-root.ts';

function securityHeaders(origins: readonly string[]): Map<string, string> {
  const policy = [
    "default-src 'self'",
    `connect-src 'self' ${origins.map((origin) => origin.replace('http', 'ws')).join(' ')}`,
    "style-src 'self'",
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ];
  return new Map([
    ['Content-Security-Policy', policy.join('; ')],
    ['X-Content-Type-Options', 'nosniff'],
    // The address holds the token.
    ['Referrer-Policy', 'no-referrer'],
  ]);
}

/** Serves the built renderer. It holds no data, so it needs no token. */
export function servePage(origins: readonly string[]): RequestListener {
  const folder = join(packageRoot(), 'out', 'renderer');
  const headers = securityHeaders(origins);
  // `dev` looks files up as they are asked for, so a rebuilt page needs no restart.
  const files = sirv(folder, { dev: true, etag: true });
  const serve: RequestListener = (request, response) => {
    // sirv throws on a range that runs backwards. A server may ignore ranges (RFC 9110 §14.2), and the page uses none.
    delete request.headers.range;
    // sirv neither hears a file's read errors nor closes the file when the client leaves early.
    response.on('pipe', (file) => {
      file.on('error', () => response.destroy());
      response.on('close', () => file.destroy());
    });
    response.setHeaders(headers);
    try {
      files(request, response, () => {
        const built = existsSync(folder);
        response.writeHead(404, { 'Content-Type': 'text/plain' });
        response.end(built ? 'Not found.' : 'The terminal has not been built. Run: npm run build');
      });
    } catch {
      // A rebuild can remove a file while it is being looked up.
      response.destroy();
    }
  };
  // A pipelined request waits for its turn on the socket, so that a connection holds one file open at most.
  return (request, response) => {
    if (response.socket) serve(request, response);
    else response.once('socket', () => process.nextTick(serve, request, response));
  };
}
