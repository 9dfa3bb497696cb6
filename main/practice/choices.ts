import type { Judged } from './form'
import type { Random } from './random'

const mostWrong = 3

/** Undefined if the judge left nothing to choose between. */
export function arrangeChoices(judged: Judged, random: Random): string[] | undefined {
  const { answer } = judged
  const choices = 'choices' in judged ? judged.choices : withWrongOnes(answer, judged.wrong, random)
  const isChoice = choices.includes(answer) && new Set(choices).size === choices.length
  return isChoice && choices.length > 1 ? choices : undefined
}

/** The answer's place in the order of length is drawn first, so its length tells nothing. */
function withWrongOnes(answer: string, offered: string[], random: Random): string[] {
  const wrong = random.shuffle([...new Set(offered)])
  const count = Math.min(mostWrong, wrong.length)
  const isShorter = ({ length }: string): boolean =>
    length === answer.length ? random.chance() : length < answer.length
  const shorter = wrong.filter(isShorter)
  const longer = wrong.filter((each) => !shorter.includes(each))
  const wanted = random.between(0, count)
  const below = Math.min(shorter.length, Math.max(wanted, count - longer.length))
  return random.shuffle([answer, ...shorter.slice(0, below), ...longer.slice(0, count - below)])
}
