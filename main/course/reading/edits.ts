import type { Findings } from '../problems'
import type { CodeNode } from '../syntax/nodes'

interface Edit {
  remove: string[]
  insert: string[]
}

/**
 * Applies a `diff` fence. Text on `-` lines must occur once in `base`, and gives way to the `+`
 * lines that follow. `+` lines with no `-` line before them are added at the end.
 */
export function applyEdits(base: string, node: CodeNode, on: string, findings: Findings): string {
  let code = base
  for (const { remove, insert } of parseEdits(node, findings)) {
    const old = remove.join('\n')
    const parts = old ? code.split(old) : [`${code.trimEnd()}\n`, '\n']
    if (parts.length === 2) code = parts.join(insert.join('\n'))
    else
      findings.report(
        node.at,
        `The text to replace must occur once in ${on}, and occurs ${parts.length - 1} times: ${old}`,
      )
  }
  return code
}

function parseEdits(node: CodeNode, findings: Findings): Edit[] {
  const edits: Edit[] = []
  let edit: Edit | undefined
  for (const line of node.code.split('\n')) {
    const [, sign, text = ''] = /^([-+]) ?(.*)$/.exec(line) ?? []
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
