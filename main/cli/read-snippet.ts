import path from 'node:path'
import { messageOf } from '../files/errors'
import { readText } from '../files/text'
import { settingOfScript } from '../project/script'
import type { SnippetRefusal } from '../shared/refusal'
import type { Snippet } from '../typechecker/snippet'
import { printNotice, type Cli } from './command'
import { choicesIn, type SnippetFlags } from './snippet-flags'

export interface ReadSnippet {
  snippet: Snippet
  /** What its `//> using` lines did not get as they asked. */
  notes?: string[]
  main?: string
  /** Set if it is not to be compiled. */
  refused?: { refusal: SnippetRefusal; reason: string }
}

/** A file as the flags and its `//> using` lines have it compiled. Without `--json`, it prints the notes. */
export function readSnippet({ services }: Cli, file: string, flags: SnippetFlags): ReadSnippet {
  let code: string
  try {
    code = readText(file)
  } catch (error) {
    const refused = { refusal: 'unreadable-file' as const, reason: messageOf(error) }
    return { snippet: { code: '', scala: flags.scala ?? '3' }, refused }
  }
  const { setting, notes, unmet, main } = settingOfScript(
    { name: path.basename(file), text: code },
    path.dirname(path.resolve(file)),
    choicesIn(flags),
    services.toolchain,
  )
  if (!flags.json) for (const note of notes) printNotice(`Note: ${note}`)
  return {
    snippet: { ...setting, code },
    notes: notes.length > 0 ? notes : undefined,
    main,
    refused: unmet ? { refusal: 'unmet-directive', reason: unmet } : undefined,
  }
}
