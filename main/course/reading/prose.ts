import type { Html } from '../page'
import type { Findings } from '../problems'
import { renderMarkdown } from '../syntax/markdown'
import type { Node } from '../syntax/nodes'

/** Renders a part of a lesson that can hold neither examples nor boxes. */
export function renderProse(nodes: Node[], findings: Findings): Html {
  return nodes
    .map((node) => {
      if (node.kind === 'text') return renderMarkdown(node.markdown, node.at, findings)
      if (node.kind === 'heading') return renderMarkdown(`## ${node.title}`, node.at, findings)
      findings.report(node.at, 'Only text can stand here. To show code, mark it ```scala sketch.')
      return ''
    })
    .join('')
}
