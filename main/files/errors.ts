import { refusalFrom, type Refusal } from '../shared/refusal'

const causes: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ELOOP: 'its links lead in a circle',
  ENAMETOOLONG: 'its name is too long',
}

/** The system's name for an error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Why a file could not be read or written, as a clause: "the disk is full". */
export function describeFileError(error: unknown): string {
  return causes[errorCode(error) ?? ''] ?? messageOf(error)
}

/** Makes the sentence "Cannot ACTION: REASON." `action` is such as "write notes.json". */
export function fileRefusal(action: string, cause: unknown): Refusal {
  return refusalFrom(cause, `Cannot ${action}: ${describeFileError(cause)}.`)
}
