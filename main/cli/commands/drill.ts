import { randomInt } from 'node:crypto'
import { Argument, Command, Option } from 'commander'
import type { Drill, DrillKey } from '../../practice/drill'
import { drillSeries } from '../../practice/series'
import { drillLevels, largestSeed, skillIds, skills, type SkillId } from '../../shared/skills'
import {
  jsonOption,
  printResult,
  scalaOption,
  wholeNumber,
  type Cli,
  type JsonFlag,
} from '../command'

interface DrillFlags extends JsonFlag, Pick<DrillKey, 'scala'> {
  list?: boolean
  count: number
  level: string
  seed?: number
}

const mostDrills = 1000

export function drillCommand({ api, signal }: Cli): Command {
  return new Command('drill')
    .description('make drills, with the answers that a compiler gives')
    .addArgument(new Argument('[skill]', 'what to practise').choices(skillIds))
    .option('--list', 'list the skills')
    .option('--count <n>', 'how many drills', wholeNumber(1, mostDrills), 1)
    .addOption(new Option('--level <n>', 'how hard').choices(drillLevels.map(String)).default('1'))
    .option('--seed <n>', 'one seed always gives the same drills', wholeNumber(0, largestSeed))
    .addOption(scalaOption().default('3'))
    .addOption(jsonOption())
    .action(async (skill: SkillId | undefined, flags: DrillFlags) => {
      if (flags.list) return listSkills(flags)
      if (!skill) throw new Error('Name a skill. `typetutor drill --list` shows them.')
      const { count, scala, seed = randomInt(largestSeed) } = flags
      const level = drillLevels.find((each) => String(each) === flags.level) ?? 1
      const make = (key: DrillKey): Promise<Drill> => api.call('drill', key, { signal })
      for await (const drill of drillSeries(make, { skill, level, seed, scala }, count))
        printResult(flags, drill, () => describeDrill(drill))
    })
}

function listSkills(flags: JsonFlag): void {
  const width = Math.max(...skillIds.map(({ length }) => length))
  for (const skill of skills)
    printResult(
      flags,
      { skill: skill.id, ...skill },
      () => `${skill.id.padEnd(width)}  ${skill.summary}`,
    )
}

function describeDrill(drill: Drill): string {
  const { skill, level, seed, scala, code, question, choices, answer, explanation } = drill
  return [
    `== ${skill}, level ${level}, seed ${seed}, Scala ${scala}`,
    code,
    question,
    ...choices.map((choice, index) => `  ${index + 1}. ${choice}`),
    '',
    `Answer: ${answer}`,
    `${explanation.plain}\n`,
  ].join('\n')
}
