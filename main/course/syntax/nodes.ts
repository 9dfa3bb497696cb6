import type { Findings, Where } from '../problems'
import { isDirective, parseDirective, type Directive } from './directives'

export interface TextNode {
  kind: 'text'
  at: Where
  markdown: string
}

/** A `##` heading. It starts a section of an exercise or a glossary. */
export interface HeadingNode {
  kind: 'heading'
  at: Where
  title: string
}

/** A `scala` or `diff` fence, or directives with no fence around them. */
export interface CodeNode {
  kind: 'code'
  at: Where
  /** What follows the opening backticks. */
  info: string
  directives: Directive[]
  code: string
}

/** From `::: name argument` to `:::`. */
export interface BoxNode {
  kind: 'box'
  at: Where
  name: string
  argument: string
  children: Node[]
}

export type Node = TextNode | HeadingNode | CodeNode | BoxNode

/** Finds the structure that lesson files add to Markdown. `start` is where `text` begins. */
export function parseNodes(text: string, start: Where, findings: Findings): Node[] {
  const lines = text.split('\n')
  const place = (index: number): Where => ({ file: start.file, line: start.line + index })
  const top: Node[] = []
  const open: BoxNode[] = []
  const siblings = (): Node[] => open.at(-1)?.children ?? top

  function addText(index: number, markdown: string): void {
    const last = siblings().at(-1)
    if (last?.kind === 'text') last.markdown += `\n${markdown}`
    else if (markdown.trim()) siblings().push({ kind: 'text', at: place(index), markdown })
  }

  function addCode(index: number, info: string, from: number, to: number): void {
    const directives: Directive[] = []
    const code: string[] = []
    lines.slice(from, to).forEach((line, offset) => {
      if (isDirective(line))
        directives.push(...parseDirective(line, place(from + offset), findings))
      else code.push(line)
    })
    const trimmed = code.join('\n').replace(/^\s*\n/, '')
    siblings().push({ kind: 'code', at: place(index), info, directives, code: trimmed.trimEnd() })
  }

  function firstAfter(index: number, test: (line: string) => boolean): number {
    const found = lines.findIndex((line, other) => other > index && test(line))
    return found < 0 ? lines.length : found
  }

  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    const [, ticks, info = ''] = /^(`{3,})([^`]*)$/.exec(line) ?? []
    const [, name, argument = ''] = /^:{3,}\s*(\S*)\s*(.*)$/.exec(line.trimEnd()) ?? []
    if (ticks) {
      const end = firstAfter(index, (other) => other.trimEnd() === ticks)
      if (end === lines.length) findings.report(place(index), 'This fence is never closed.')
      if (/^(scala|diff(\s.*)?)$/.test(info.trim())) addCode(index, info.trim(), index + 1, end)
      else addText(index, lines.slice(index, end + 1).join('\n'))
      index = end
    } else if (isDirective(line)) {
      const end = firstAfter(index, (other) => !isDirective(other))
      addCode(index, 'scala', index, end)
      index = end - 1
    } else if (name) {
      const box: BoxNode = { kind: 'box', at: place(index), name, argument, children: [] }
      siblings().push(box)
      open.push(box)
    } else if (name === '') {
      if (!open.pop()) findings.report(place(index), 'This `:::` closes nothing.')
    } else if (line.startsWith('## ')) {
      siblings().push({ kind: 'heading', at: place(index), title: line.slice(3).trim() })
    } else addText(index, line)
  }
  for (const box of open) findings.report(box.at, `\`::: ${box.name}\` is never closed by \`:::\`.`)
  return top
}

export interface Section {
  at: Where
  title: string
  nodes: Node[]
}

/** The first section is what comes before any heading, and has no title. */
export function splitSections(nodes: Node[], start: Where): [Section, ...Section[]] {
  const sections: [Section, ...Section[]] = [{ at: start, title: '', nodes: [] }]
  for (const node of nodes) {
    if (node.kind === 'heading') sections.push({ at: node.at, title: node.title, nodes: [] })
    else sections.at(-1)?.nodes.push(node)
  }
  return sections
}
