import MarkdownIt, { type Token } from 'markdown-it'
import type { Html } from '../page'
import type { Findings, Where } from '../problems'

// Indented code is off so that no Scala reaches a page unmarked and uncompiled.
const markdown = MarkdownIt({ html: false, linkify: false }).disable(['image', 'code'])

export function renderMarkdown(text: string, at: Where, findings: Findings): Html {
  const tokens = markdown.parse(text, {})
  let line = at.line
  for (const token of tokens) {
    if (token.map) line = at.line + token.map[0]
    if (token.type === 'fence') inspectFence(token, { ...at, line }, findings)
    inspectLinks(token.children ?? [], { ...at, line }, findings)
  }
  return markdown.renderer.render(tokens, markdown.options, {})
}

export function renderInline(text: string, at: Where, findings: Findings): Html {
  const tokens = markdown.parseInline(text, {})
  for (const token of tokens) inspectLinks(token.children ?? [], at, findings)
  return markdown.renderer.render(tokens, markdown.options, {})
}

function inspectFence({ info }: Token, at: Where, findings: Findings): void {
  const [language = '', mark] = info.trim().toLowerCase().split(/\s+/)
  if (language === '' || (language.startsWith('scala') && mark !== 'sketch'))
    findings.report(
      at,
      'This code would be shown without being compiled. An example opens with ```scala at the ' +
        'start of a line. Mark other code as ```scala sketch, or name its language, as in ```text.',
    )
}

function inspectLinks(tokens: Token[], at: Where, findings: Findings): void {
  let line = at.line
  for (const token of tokens) {
    if (token.type.endsWith('break')) line++
    if (token.type !== 'link_open') continue
    const target = String(token.attrGet('href'))
    const [, kind, id] = /^(lesson|term):(.+)$/.exec(target) ?? []
    if (id && (kind === 'lesson' || kind === 'term')) findings.links.push({ ...at, line, kind, id })
    else {
      token.attrs = null
      findings.report(
        { ...at, line },
        `A link leads to \`lesson:ID\` or \`term:ID\`, and not to \`${target}\`.`,
      )
    }
  }
}
