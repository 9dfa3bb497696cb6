import type { Step } from '../../../explain/explanation'
import { inBackticks } from '../../../explain/sentences'
import type { Checked, DrillCompiler } from '../../compiler'
import type { DrillExplanation } from '../../drill'
import { derivations } from '../../explanations'
import { write, type Offer, type Scene } from './scenes'

const nearMiss = 'Almost a match: '

/** The search in words, and what became of each of the scene's values. */
export async function explainSearch(
  scene: Scene,
  checked: Checked,
  compiler: DrillCompiler,
): Promise<DrillExplanation | undefined> {
  const [root] = derivations(checked, 'implicits')
  if (!root) return undefined
  const sentences = [root.why]
  for (const offer of scene.offers) {
    const step = stepAbout(offer, root)
    const isCandidate = step && !step.why.startsWith(nearMiss)
    if (!isCandidate) sentences.push(...(await whyNotFound(offer, scene, root, compiler)))
    else if (root.status === 'holds') sentences.push(`${inBackticks(offer.name)}: ${step.why}`)
  }
  return { plain: sentences.join(' '), steps: [root] }
}

function stepAbout({ name }: Offer, search?: Step): Step | undefined {
  return search?.steps.find(({ claim }) => new RegExp(`^(\\w+\\.)*${name}\\b`).test(claim))
}

/** A search says nothing of a value that it never met, so that value is tried alone. */
async function whyNotFound(
  offer: Offer,
  scene: Scene,
  root: Step,
  compiler: DrillCompiler,
): Promise<string[]> {
  const alone = { ...scene, offers: [offer] }
  const checked = await compiler.check(write(alone))
  const name = inBackticks(offer.name)
  if (checked.compiles) return [`${name} would be found if it were the only value.`]
  const miss = stepAbout(offer, derivations(checked, 'implicits')[0])?.why
  const reason = miss?.startsWith(nearMiss)
    ? miss.slice(nearMiss.length)
    : `${name} is not found, even if it is the only value.`
  const isSignMissing =
    scene.sign === '' && (await compiler.compiles(write({ ...alone, sign: '-' })))
  return [
    ...(root.why.includes(name) ? [] : [reason]),
    ...(isSignMissing
      ? [`${name} would fit if ${inBackticks(scene.typeClass)} were contravariant.`]
      : []),
  ]
}
