/** Printers drop backgrounds and colours, so lines and marks carry the meaning. */
export const handoutStyle = `
main { max-width: 50rem }
article { margin-top: 2.5em }
article > h2 { margin-bottom: .2em; padding-top: .5em; border-top: 2px solid }
.version { margin-top: 0; font-size: .85em; break-after: avoid }
.name { width: 60%; margin: 1.5em 0 1em; border-bottom: 1px solid; color: var(--muted) }
.whole, .listing, .task, .takeaway, .steps p { break-inside: avoid }
.sample { margin: .8em 0 }
.listing { margin: .5em 0; border: 1px solid var(--rule); border-radius: 4px; background: var(--tint) }
.sample > .listing:last-of-type { margin-bottom: 0; break-after: avoid }
figcaption { padding: .3em .7em 0; color: var(--muted); font-size: .78em }
.listing pre { padding: .4em .6em .5em 0; counter-reset: line }
.listing span { display: block; padding-left: 4.5ch; text-indent: -4.5ch }
.listing span::before { display: inline-block; width: 4.5ch; padding-right: 1.5ch; box-sizing: border-box; color: #6a6f7c; text-align: right; text-indent: 0; content: counter(line); counter-increment: line }
.answer { margin: 0 0 .4em .7em; padding: .3em 0 .1em .8em; border-left: 2px solid var(--rule); font-size: .92em }
.answer p { margin: .15em 0 }
.answer .label { margin-top: .5em }
.verdict:not(:last-child) { break-after: avoid }
.steps { margin: 0; padding: 0; list-style: none }
.steps .steps { margin-left: .35em; padding-left: .9em; border-left: 1px solid var(--rule) }
.steps p { padding-left: 1.2em }
.mark { float: left; margin-left: -1.2em }
.holds { color: var(--good) }
.fails { color: var(--bad) }
aside { margin: .9em 0; padding: .1em 0 .1em .9em; border-left: 3px solid var(--accent) }
aside > .label + p { margin-top: 0 }
.takeaway { break-before: avoid }
.steps .written { font-weight: 700 }
.title { font-weight: 700; break-after: avoid }
.task { margin: 1em 0; padding: .3em .9em .5em; border: 1.5px solid var(--muted); border-radius: 6px; box-decoration-break: clone }
.task > .whole > .label { margin-top: .6em }
.choices { display: flex; flex-wrap: wrap; gap: .5em 2em; padding: 0; list-style: none }
.choices li { display: flex; gap: .5em }
.choices.prints .written { font-family: ui-monospace, Consolas, 'DejaVu Sans Mono', monospace; font-size: .88em }
.box { flex: none; width: 1.1em; height: 1.1em; margin-top: .15em; border: 1.5px solid; border-radius: 2px; line-height: 1; text-align: center }
.right { color: var(--good); font-weight: 700 }
.checks { margin: 0; padding-left: 1.2em; font-size: .92em }
li > p { margin: .2em 0 }
.room { height: 9em }
`
