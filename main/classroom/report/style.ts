export const reportStyle = `
main { max-width: 64rem }
nav { display: flex; flex-wrap: wrap; gap: .2em 1.2em; margin: 1.2em 0 }
section > h2 { padding-top: .5em; border-top: 2px solid }
h3 .muted { margin-left: .4em; font-size: .85em; font-weight: 400; white-space: nowrap }
tbody th { font-weight: 400; overflow-wrap: anywhere }
thead th { background: var(--tint) }
.notes { margin: .8em 0; padding: .5em .9em .1em; border: 1px solid var(--rule); border-radius: 6px; overflow-wrap: anywhere }
.finding { break-inside: avoid }
figure { margin: .5em 0; padding: .4em .7em; border: 1px solid var(--rule); border-radius: 4px; background: var(--tint); break-inside: avoid }
figcaption { margin-bottom: .2em; color: var(--muted); font-size: .85em }
mark { background: #ffe9a3; color: inherit; font-weight: 700 }
.key { break-after: avoid }
.grid { font-size: .85em }
.grid thead th { position: sticky; top: 0; vertical-align: bottom }
.grid thead th + th { padding: .4em 0; font-weight: 400 }
.grid thead span { display: block; max-height: 22em; margin: 0 auto; font-size: .92em; line-height: 1.15; writing-mode: vertical-rl; rotate: 180deg }
.grid tbody th { width: 14em }
.grid td { width: 2.4em; padding: .2em 0; text-align: center }
.done { background: #eaf6ee; color: var(--good) }
.stuck { background: #fbdedb; color: var(--bad); font-weight: 800 }
.started { color: var(--accent) }
.learner { border-bottom: 1px solid var(--rule) }
.learner:target > summary { background: #ffe9a3 }
summary { padding: .3em 0; font-weight: 600; cursor: pointer }
@media screen { .sheet { content-visibility: auto; contain-intrinsic-size: auto 100em } }
@media print { nav, .learner:not([open]), #code:not(:has([open])) { display: none } .grid thead th { position: static } }
`
