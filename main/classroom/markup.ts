// Pages that stand alone. Whatever is put into `markup` is text, unless it is `Markup` itself.
import type { Html } from '../course/page'

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[]

/**
 * Attributes take double quotes. It is not named `html`, or Prettier would put white space into
 * preformatted text.
 */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.reduce((all, part, i) => all + sourceOf(contents[i - 1]) + part))
}

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return ''
  if (content instanceof Markup) return content.source
  // `join` would copy a large report's text at every level of nesting.
  if (Array.isArray(content)) return content.reduce<string>((all, one) => all + sourceOf(one), '')
  const text = String(content)
  if (!/[&<>"]/.test(text)) return text
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;')
}

/** Plain text with code in backticks. */
export function inline(text: string): Content {
  return text.split(/`([^`]+)`/).map((run, i) => (i % 2 === 1 ? markup`<code>${run}</code>` : run))
}

/** A lesson's Markdown, in which raw HTML is already escaped. Its links would lead nowhere here. */
export function prose(html: Html): Markup {
  return new Markup(
    html
      .replace(/<\/?a\b[^>]*>/g, '')
      .replace(/(<\/?h)([1-5])>/g, (_, tag: string, level: string) => `${tag}${+level + 1}>`),
  )
}

/** Its policy allows no script and no request, whatever the page holds. */
export function standalonePage(title: string, style: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replaceAll('`', '')}</title>
<style>${new Markup(paper + style)}</style>
</head>
<body>
<main>
${body}
</main>
</body>
</html>
`.source
}

const paper = `
:root { --muted: #565b69; --rule: #c6c7c9; --tint: #f5f5f3; --good: #18713f; --bad: #b92b2b; --accent: #3f4fc4 }
* { box-sizing: border-box }
body { margin: 0; background: #fff; color: #1f222b; font: 1rem/1.45 system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; overflow-wrap: break-word }
main { margin: 0 auto; padding: 2rem 1.5rem }
h1, h2, h3, h4 { margin: 1.4em 0 .4em; line-height: 1.25; break-after: avoid }
h1 { margin-top: 0; font-size: 1.8em }
h2 { font-size: 1.35em }
h3, h4 { font-size: 1.05em }
p, ul, ol { margin: .5em 0; orphans: 2; widows: 2 }
code, pre { font-family: ui-monospace, Consolas, 'DejaVu Sans Mono', monospace; font-size: .88em; font-variant-ligatures: none }
pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 2 }
pre code { font-size: 1em }
table { margin: .6em 0; border-collapse: collapse }
th, td { padding: .2em .6em; border: 1px solid var(--rule); text-align: left; vertical-align: top }
tr { break-inside: avoid }
a { color: var(--accent) }
.muted { color: var(--muted) }
.label { margin: 0 0 .2em; color: var(--muted); font-size: .75em; font-weight: 700; letter-spacing: .05em; text-transform: uppercase; break-after: avoid }
.written { white-space: pre-wrap }
.good { color: var(--good) }
.bad { color: var(--bad) }
@page { margin: 16mm 16mm 18mm; @bottom-center { content: counter(page) ' / ' counter(pages); font: 8pt sans-serif } }
@media print { body { font-size: 10pt } main { max-width: none !important; padding: 0 } a { color: inherit; text-decoration: none } }
`
