import type { SuggestedChange } from '../page'
import type { Findings } from '../problems'
import type { CodeNode } from '../syntax/nodes'

type Edit = SuggestedChange['edits'][number]

const mostCounted = 100

/**
 * Applies a `diff` fence. Text on `-` lines must occur once in `base`, and gives way to the `+`
 * lines that follow. `+` lines with no `-` line before them are added at the end.
 */
export function applyEdits(base: string, node: CodeNode, on: string, findings: Findings): string {
  let code = base
  for (const { remove, insert } of parseEdits(node, findings)) {
    const old = remove.join('\n')
    const parts = old ? splitAt(old, code) : [`${code.trimEnd()}\n`, '\n']
    if (parts.length === 2) code = parts.join(insert.join('\n'))
    else {
      const times = parts.length > mostCounted ? `${mostCounted} or more` : parts.length - 1
      findings.report(
        node.at,
        `The text to replace must occur once in ${on}, and occurs ${times} times: ${old}`,
      )
      break
    }
  }
  return code
}

/** Splits `code` at `old`. If there is no exact match, spaces at the ends of lines are ignored. */
function splitAt(old: string, code: string): string[] {
  const parts = code.split(old, mostCounted + 1)
  if (parts.length > 1 || !old.trim()) return parts
  return withoutTrailingSpace(code).split(withoutTrailingSpace(old), mostCounted + 1)
}

function withoutTrailingSpace(text: string): string {
  return text.replace(/(?<![ \t])[ \t]+(?=\n|$)/g, '')
}

export function parseEdits(node: CodeNode, findings: Findings): Edit[] {
  const edits: Edit[] = []
  let edit: Edit | undefined
  for (const line of node.code.split('\n')) {
    const [, sign, text = ''] = /^([-+]) ?(.*)$/s.exec(line) ?? []
    if (!sign) {
      if (line.trim())
        findings.report(node.at, `Each line of a diff starts with \`- \` or \`+ \`: ${line}`)
      edit = undefined
      continue
    }
    if (!edit || (sign === '-' && edit.insert.length > 0)) {
      edit = { remove: [], insert: [] }
      edits.push(edit)
    }
    edit[sign === '-' ? 'remove' : 'insert'].push(text)
  }
  return edits
}
