import { Command } from 'commander'
import {
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  type Cli,
  type JsonFlag,
} from '../command'

export function searchCommand({ api }: Cli): Command {
  return new Command('search')
    .description("find lessons and glossary terms by words, an operator or a compiler's message")
    .argument('<words...>', 'put -- before words that start with a dash')
    .addOption(jsonOption())
    .action(async (words: string[], flags: JsonFlag) => {
      const { message, hits } = await api.call('search', { query: words.join(' ') })
      if (message) printNotice(`${message.plain}\n`)
      for (const { kind, id, title, chapter, excerpt: parts } of hits) {
        const excerpt = parts.map(({ text }) => text).join('')
        const hit = { kind, id, title, chapter, excerpt }
        printResult(flags, hit, () => `${kind} ${id}: ${title}\n  ${excerpt}`)
      }
      if (hits.length > 0) return
      printNotice('No lesson or term matches.')
      noteStatus('failed')
    })
}
