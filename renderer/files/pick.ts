import type { UserFile } from '../../main/api/types'

export interface Wanted {
  /** Endings such as `.scala`. In a folder, files with other endings are passed over. */
  endings: string[]
  /** Default: one file. */
  pick?: 'file' | 'files' | 'folder'
  /** The reader's limit. One byte more is read, so that the reader can refuse the file. */
  maxBytes: number
}

/** The system's own dialog. It resolves to no files if the user cancels. */
export async function pickFiles({ endings, pick = 'file', maxBytes }: Wanted): Promise<UserFile[]> {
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
  const isWanted = ({ name }: File): boolean =>
    pick !== 'folder' || endings.some((ending) => name.toLowerCase().endsWith(ending))
  return Promise.all([...(input.files ?? [])].filter(isWanted).map((file) => read(file, maxBytes)))
}

function read(file: File, maxBytes: number): Promise<UserFile> {
  const name = file.webkitRelativePath || file.name
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve({ name, base64: String(reader.result).split(',')[1] ?? '' })
    reader.onerror = () => reject(new Error(`Cannot read ${name}: ${reader.error?.message}`))
    reader.readAsDataURL(file.slice(0, maxBytes + 1))
  })
}
