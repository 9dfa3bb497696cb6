import type { Api, FileLimits, UserFile } from '../../main/api/types'
import { listed } from '../../main/shared/words'

export interface FileRequest {
  /** Endings such as `.scala`. In a folder, files with other endings are passed over. */
  endings: string[]
  /** Default: one file. */
  pick?: 'file' | 'files' | 'folder'
  /** The reader's limit. One byte more is read, so that the reader can refuse the file. */
  limit: keyof FileLimits
}

/**
 * The system's own dialog. It resolves to no files if the user cancels.
 * For a folder it rejects instead, as it does when the folder has no file that is wanted.
 */
export async function pickFiles(api: Api, wanted: FileRequest): Promise<UserFile[]> {
  const files = await pickUnread(wanted)
  if (files.length === 0) return []
  const limits = await api.call('fileLimits', {})
  return Promise.all(files.map((file) => readPicked(file, limits[wanted.limit])))
}

/** As `pickFiles`, for files that are too many to hold at once. `readPicked` reads one. */
export async function pickUnread({
  endings,
  pick = 'file',
}: Omit<FileRequest, 'limit'>): Promise<File[]> {
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = endings.join(',')
  input.multiple = pick === 'files'
  input.webkitdirectory = pick === 'folder'
  await new Promise((resolve) => {
    input.addEventListener('change', resolve)
    input.addEventListener('cancel', resolve)
    input.click()
  })
  const files = [...(input.files ?? [])]
  return pick === 'folder' ? wantedInFolder(files, endings) : files
}

function wantedInFolder(files: File[], endings: string[]): File[] {
  // To a page, an empty folder looks the same as a dialog that was cancelled.
  if (files.length === 0) throw new Error('No folder was chosen, or the folder is empty.')
  const wanted = files.filter(({ name }) => endings.some((one) => name.toLowerCase().endsWith(one)))
  if (wanted.length > 0) return wanted
  throw new Error(`That folder has no file that ends in ${listed(endings, 'or')}.`)
}

export function readPicked(file: File, maxBytes: number): Promise<UserFile> {
  const name = file.webkitRelativePath || file.name
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve({ name, base64: String(reader.result).split(',')[1] ?? '' })
    reader.onerror = () => reject(new Error(`Cannot read ${name}: ${causeOf(reader.error)}`))
    reader.readAsDataURL(capped(file, maxBytes))
  })
}

/**
 * Cuts a file to just over `maxBytes`. A missing file has the size 0, and is not sliced, since the
 * slice would read as empty and hide the error.
 */
export function capped(file: File, maxBytes: number): Blob {
  return file.size > maxBytes ? file.slice(0, maxBytes + 1) : file
}

function causeOf(error: DOMException | null): string | undefined {
  return error?.name === 'NotFoundError' ? 'there is no such file.' : error?.message
}
