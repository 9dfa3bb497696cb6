import { classLines, drawDomain } from '../domains'
import type { DrillForm } from '../form'

const doesItCompile: DrillForm<string> = {
  id: 'does-it-compile',
  levels: [1, 2, 3],
  outcomes: () => ['Yes', 'No'],
  generate({ random, level }) {
    const domain = drawDomain(random)
    const wrappers = random.sample(['List', 'Option', 'Vector'], level)
    const [found, required] = random
      .sample([domain.top, domain.middle, domain.bottom], 2)
      .map((name) => wrappers.reduce((inner, wrapper) => `${wrapper}[${inner}]`, name))
    const line = `def pass(value: ${found}): ${required} = value`
    return [...classLines(domain, line), '', line, ''].join('\n')
  },
  async judge(code, compiler) {
    const { compiles, explanations } = await compiler.check(code)
    const root = explanations.find(({ topic }) => topic === 'variance')?.root
    if (!root) return undefined
    return {
      code,
      question: 'Does this code compile?',
      choices: ['Yes', 'No'],
      answer: compiles ? 'Yes' : 'No',
      topic: 'Covariant types',
      lesson: 'covariance',
      explanation: { plain: root.why, steps: [root] },
    }
  },
}

export const subtypingForms = [doesItCompile]
