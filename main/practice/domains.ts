// The sets of related names that all drills use.
import type { Random } from './random'
import { program } from './syntax'

/**
 * A family of five classes.
 *
 *     top ── middle ── bottom
 *      │        └───── sibling
 *      └──── cousin
 */
export interface Family {
  top: string
  middle: string
  bottom: string
  sibling: string
  cousin: string
}

export interface Domain extends Family {
  /** Names for generic classes. None of them hints at a variance. */
  holders: [string, string, string]
  /** A field of type `String`, and some values for it, without quotes. */
  text: { name: string; values: string[] }
  /** A field of type `Int`, and some values for it. */
  number: { name: string; values: number[] }
}

function domain(
  classes: [top: string, middle: string, bottom: string, sibling: string, cousin: string],
  holders: Domain['holders'],
  [textName, ...texts]: [string, ...string[]],
  [numberName, ...numbers]: [string, ...number[]],
): Domain {
  const [top, middle, bottom, sibling, cousin] = classes
  return {
    ...{ top, middle, bottom, sibling, cousin, holders },
    text: { name: textName, values: texts },
    number: { name: numberName, values: numbers },
  }
}

const domains: Domain[] = [
  domain(
    ['Animal', 'Pet', 'Cat', 'Dog', 'Wolf'],
    ['Shelter', 'Farm', 'Park'],
    ['name', 'Rex', 'Luna', 'Milo', 'Bella'],
    ['age', 1, 3, 7, 12],
  ),
  domain(
    ['Vehicle', 'Car', 'Taxi', 'Jeep', 'Bike'],
    ['Garage', 'Ferry', 'Station'],
    ['colour', 'red', 'blue', 'white', 'green'],
    ['seats', 1, 2, 4, 7],
  ),
  domain(
    ['Food', 'Fruit', 'Apple', 'Lemon', 'Bread'],
    ['Basket', 'Market', 'Kitchen'],
    ['country', 'Spain', 'Peru', 'India', 'Kenya'],
    ['grams', 50, 120, 200, 500],
  ),
  domain(
    ['Document', 'Book', 'Novel', 'Atlas', 'Letter'],
    ['Shelf', 'Library', 'Office'],
    ['title', 'Rivers', 'Home', 'Winter', 'Stars'],
    ['pages', 2, 40, 180, 320],
  ),
  domain(
    ['Plant', 'Flower', 'Rose', 'Tulip', 'Grass'],
    ['Garden', 'Pot', 'Shop'],
    ['colour', 'red', 'yellow', 'white', 'green'],
    ['height', 5, 20, 45, 90],
  ),
  domain(
    ['Drink', 'Coffee', 'Espresso', 'Latte', 'Juice'],
    ['Cafe', 'Tray', 'Machine'],
    ['size', 'small', 'medium', 'large', 'huge'],
    ['price', 2, 3, 5, 8],
  ),
  domain(
    ['Clothing', 'Shoe', 'Boot', 'Sandal', 'Hat'],
    ['Suitcase', 'Drawer', 'Store'],
    ['material', 'wool', 'leather', 'cotton', 'rubber'],
    ['size', 36, 38, 41, 44],
  ),
  domain(
    ['Device', 'Computer', 'Laptop', 'Server', 'Camera'],
    ['Desk', 'Lab', 'Workshop'],
    ['owner', 'Ana', 'Omar', 'Mei', 'Ivan'],
    ['year', 2015, 2019, 2022, 2024],
  ),
]

export function drawDomain(random: Random): Domain {
  const drawn = random.pick(domains)
  const [bottom, sibling] = random.chance()
    ? [drawn.bottom, drawn.sibling]
    : [drawn.sibling, drawn.bottom]
  const [first = '', second = '', third = ''] = random.shuffle(drawn.holders)
  return { ...drawn, bottom, sibling, holders: [first, second, third] }
}

export function classesOf({ top, middle, bottom, sibling, cousin }: Family): string[] {
  return [top, middle, bottom, sibling, cousin]
}

/** A class of the family, and one above it. */
export function drawRelated(family: Family, random: Random): [lower: string, upper: string] {
  const { top, middle, bottom, cousin } = family
  return random.pick<[string, string]>([
    [bottom, middle],
    [bottom, middle],
    [bottom, top],
    [middle, top],
    [cousin, top],
  ])
}

/** The blocks, below the classes that they name. */
export function withClasses(family: Family, ...blocks: string[]): string {
  return program(classLines(family, blocks.join('\n')).join('\n'), ...blocks)
}

/** The blocks, below the whole family. For drills whose choices may name any class. */
export function withFamily(family: Family, ...blocks: string[]): string {
  return program(classLines(family, classesOf(family).join()).join('\n'), ...blocks)
}

/** One line for each class of the family that `code` names, and for each class above those. */
function classLines(family: Family, code: string): string[] {
  const { top, middle, bottom, sibling, cousin } = family
  const names = (...some: string[]): boolean =>
    some.some((name) => new RegExp(`\\b${name}\\b`).test(code))
  return [
    names(top, middle, bottom, sibling, cousin) && `class ${top}`,
    names(middle, bottom, sibling) && `class ${middle} extends ${top}`,
    names(bottom) && `class ${bottom} extends ${middle}`,
    names(sibling) && `class ${sibling} extends ${middle}`,
    names(cousin) && `class ${cousin} extends ${top}`,
  ].filter((line) => line !== false)
}
