import { readFile } from 'node:fs/promises'
import path from 'node:path'

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

export interface PageFile {
  body: Buffer<ArrayBuffer>
  headers: Record<string, string>
}

/**
 * Reads the file of the built renderer that a URL's path names, with the headers that confine it.
 * `connections` lists the addresses that the page may connect to. `theme` is written into its HTML,
 * so that even the first paint has the right colours.
 */
export async function readPageFile(
  folder: string,
  urlPath: string,
  { connections, theme }: { connections?: string; theme(): Promise<string> },
): Promise<PageFile | undefined> {
  const name = urlPath === '/' ? '/index.html' : urlPath
  const type = contentTypes[path.extname(name)]
  // The bundler's file names need no escapes, and none starts with a dot.
  if (!type || !/^(\/[\w-][\w.-]*)+$/.test(name)) return undefined
  let body = await readFile(path.join(folder, name)).catch(() => undefined)
  if (!body) return undefined
  if (name === '/index.html')
    body = Buffer.from(String(body).replace('<html', `<html data-theme="${await theme()}"`))
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': contentSecurityPolicy(connections),
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  }
  return { body, headers }
}

function contentSecurityPolicy(connections: string | undefined): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    // CodeMirror writes its themes into style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self'",
    `connect-src ${connections ?? "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}
