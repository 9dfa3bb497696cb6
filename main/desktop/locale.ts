// On Linux, Chromium reads file names through the C library's locale. Unless that is a UTF-8 one, it
// loses every name with an accent: the preload script's path, and those of files that are saved.
import { readFileSync } from 'node:fs'

const fallback = 'C.UTF-8'

/** Electron's Node has it, but the project's types are those of Node 20. */
const { execve } = process as {
  execve?: (file: string, args: string[], env: NodeJS.ProcessEnv) => never
}

/** The locale is fixed before any script runs, so the process starts anew, under the same id. */
export function restartInUtf8Locale(): void {
  if (process.platform !== 'linux' || process.env.LC_ALL === fallback) return
  try {
    if (!hasUtf8()) execve?.(process.execPath, process.argv, { ...process.env, LC_ALL: fallback })
  } catch {
    // If the restart fails, file names without accents still work.
  }
}

function hasUtf8(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env
  // If any locale that is named is not installed, none is loaded.
  const isLoaded = readFileSync('/proc/self/maps', 'latin1').includes('/locale/')
  return isLoaded && /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '')
}
