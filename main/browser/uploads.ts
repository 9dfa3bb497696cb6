// A class's exports come as the bodies of requests, which spares the page reading and encoding each
// file for its socket.
import type { IncomingMessage } from 'node:http'
import type { Api } from '../api/types'
import { messageOf } from '../files/errors'
import { maxExportBytes } from '../progress/export'
import { requestTarget } from './guard'

export const uploadPath = '/api/exports'

/** One byte past the reader's limit, so that the reader refuses the file in its own words. */
export const maxUploadBytes = maxExportBytes + 1

/** Adds the body to the class whose id is the query's `pile`. Resolves to the HTTP response. */
export async function takeUpload(
  api: Api,
  request: IncomingMessage,
): Promise<[status: number, text: string]> {
  const { query } = requestTarget(request)
  const [pile, name] = [query.get('pile'), query.get('name')]
  // Node reads no more of a body than its stated length.
  const length = request.headers['content-length']
  if (request.method !== 'POST') return [405, 'Only POST works.']
  if (pile === null || name === null) return [400, 'The pile or the name is missing.']
  if (length === undefined) return [411, 'The length is missing.']
  if (Number(length) > maxUploadBytes) return [413, 'The file is too large.']
  try {
    const chunks: Buffer[] = []
    for await (const chunk of request) chunks.push(chunk as Buffer)
    await api.call('addExport', { pile, file: { name, bytes: Buffer.concat(chunks) } })
    return [200, '']
  } catch (error) {
    return [500, messageOf(error)]
  }
}
