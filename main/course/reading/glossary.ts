import type { Term } from '../page'
import type { Findings, Where } from '../problems'
import { Directives } from '../syntax/directives'
import { renderMarkdown } from '../syntax/markdown'
import { parseNodes, splitSections, type Section } from '../syntax/nodes'
import { idPattern, idRule, readOrReport, topOf } from './files'

export interface PlacedTerm {
  at: Where
  term: Term
  /** Its other names and its symbols, by which search finds it. */
  also: string[]
}

export function readGlossary(file: string, findings: Findings): PlacedTerm[] {
  const nodes = parseNodes(readOrReport(file, findings) ?? '', topOf(file), findings)
  const [before, ...sections] = splitSections(nodes ?? [], topOf(file))
  for (const { at } of before.nodes) findings.report(at, 'Each term starts with `## its name`.')
  return sections.map((section) => readTerm(section, findings))
}

function readTerm({ at, title, nodes }: Section, findings: Findings): PlacedTerm {
  const written = nodes.flatMap((node) => (node.kind === 'code' ? node.directives : []))
  const directives = new Directives(written, '3', findings).allowOnly('A term', [
    'id',
    'lesson',
    'also',
  ])
  const id = directives.one('id') ?? (title.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-')
  if (!idPattern.test(id)) findings.report(at, `${idRule}. Give this term one with \`//| id:\`.`)
  const lesson = directives.one('lesson')
  if (lesson) findings.links.push({ ...at, kind: 'lesson', id: lesson })

  let definition = ''
  for (const node of nodes) {
    if (node.kind === 'text') definition += renderMarkdown(node.markdown, node.at, findings)
    else if (node.kind !== 'code' || node.code)
      findings.report(node.at, 'A definition holds only text. Mark code as ```scala sketch.')
  }
  if (!definition) findings.report(at, 'This term has no definition.')
  return { at, term: { id, name: title, definition, lesson }, also: directives.values('also') }
}
