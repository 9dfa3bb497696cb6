// A lesson's text as it reads on paper, where there is nothing to press.
import type { Html } from '../../course/page'
import { prose, type Markup } from '../markup'

/** Sentences that tell the reader to work the app, or say what its editor shows. */
const aboutTheApp = [
  /\b(?:press|click|choose|select|open) (?:on )?(?:Run|Submit|Reset|Explain)\b/i,
  /(?:^|\b(?:and|then|but|so|or) )(?:click|hover|step through|watch)\b/i,
  /^(?:Then |Now |So )?run (?:it|this|them|the (?:example|code|program))\b/i,
  /\b(?:mouse pointer|in the editor|the editor (?:shows|marks|underlines|offers))\b/i,
  /^Reset brings\b/,
]

/** Code blocks are matched first, so that nothing inside them is taken for text. */
const runsOfText =
  /<pre>.*?<\/pre>|(?<=<(?:p|li|td)>)(?:[^<]|<\/?(?:a|code|em|strong|s|br)\b[^>]*>)+/gs

/** Leaves out each sentence that makes sense only in the app. docs/writing-lessons.md lists them. */
export function paperProse(html: Html): Markup {
  const kept = html.replace(runsOfText, (run) =>
    run.startsWith('<pre>') ? run : sentencesOf(run).filter(suitsPaper).join(''),
  )
  return prose(kept.replace(/<p>\s*<\/p>\n?/g, '').replace(/<li>\s*<\/li>\n?/g, ''))
}

/** Each has the space that follows it. None ends inside an element, so the HTML stays whole. */
function sentencesOf(run: Html): Html[] {
  const sentences: Html[] = []
  let [start, depth] = [0, 0]
  for (const { 0: found, index } of run.matchAll(/<[^>]*>|[.?!](?:&quot;|[)”])?\s+/g)) {
    if (found.startsWith('</')) depth--
    else if (found.startsWith('<')) depth += found.startsWith('<br') ? 0 : 1
    else if (depth === 0) sentences.push(run.slice(start, (start = index + found.length)))
  }
  return [...sentences, run.slice(start)]
}

function suitsPaper(sentence: Html): boolean {
  const words = sentence
    .replace(/<code>.*?<\/code>/gs, '…')
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
  return !aboutTheApp.some((pattern) => pattern.test(words))
}
