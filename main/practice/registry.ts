import type { SkillId } from '../shared/skills'
import type { DrillForm } from './form'
import { boundsForms } from './skills/bounds'
import { chooseVarianceForms } from './skills/choose-variance'
import { extractorShapeForms } from './skills/extractor-shape'
import { givenSearchForms } from './skills/given-search'
import { inferredTypeForms } from './skills/inferred-type'
import { positionsForms } from './skills/positions'
import { subtypingForms } from './skills/subtyping'
import { whichCaseForms } from './skills/which-case'

/** Each skill's forms are in skills/, in a file or a folder that bears its id. */
export const formsBySkill: Record<SkillId, readonly DrillForm[]> = {
  subtyping: subtypingForms,
  positions: positionsForms,
  'choose-variance': chooseVarianceForms,
  bounds: boundsForms,
  'inferred-type': inferredTypeForms,
  'given-search': givenSearchForms,
  'which-case': whichCaseForms,
  'extractor-shape': extractorShapeForms,
}
