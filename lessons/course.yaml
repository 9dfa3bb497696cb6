format: 1
chapters:
  - basics
  - methods
  - functions
  - evaluation
  - inference
  - patterns
  - extractors
  - partial
  - options
  - variance
  - implicits
  - modelling
  - existentials
  - overloading
  - kinds
  - compiler
  - migration
path:
  - values-and-types
  - expressions-and-blocks
  - if-expressions
  - reading-an-error
  - defining-functions
  - lambdas
  - collections
  - classes
  - objects-and-companions
  - traits
  - first-case-classes
  - first-option
  - first-type-parameters
  - reading-the-feedback
  - ways-to-bind-a-name
  - parsing-is-not-casting
  - function-types
  - exists-with-a-predicate
  - first-match
  - case-classes
  - sealed-families
  - enums
  - kinds-of-pattern
  - tuple-in-a-lambda
  - value-inside-an-option
  - map-or-flatmap
  - for-starts-with-a-generator
  - why-parameter-lists
  - type-parameters
  - lambda-parameter-inference
  - by-name-or-function
  - partial-or-total
  - first-unapply
  - unapply-result-types
  - subtyping
  - covariance
  - contravariance
  - function-variance
  - mutation-and-invariance
  - choosing-variance
  - nothing-type
  - upper-bounds
  - position-rule
  - lower-bounds
  - union-types
  - first-implicit-parameter
  - given-and-using
  - monoid
  - where-implicits-are-found
  - extension-methods
  - missing-execution-context
  - opaque-types
tracks:
  - id: variance
    title: Variance
    summary: When a `Box[Cat]` is a `Box[Animal]`, and how to choose between `+A`, `-A` and `A`.
    lessons:
      - subtyping
      - covariance
      - contravariance
      - function-variance
      - mutation-and-invariance
      - position-rule
      - choosing-variance
  - id: implicits
    title: Implicits
    summary: What the compiler fills in for you, where it looks, and which candidate wins.
    lessons:
      - first-implicit-parameter
      - given-and-using
      - monoid
      - where-implicits-are-found
      - priority-and-ambiguity
      - implicit-conversions
      - extension-methods
  - id: extractors
    title: Extractors
    summary: From your first `match` to patterns of your own, with `unapply` and `unapplySeq`.
    lessons:
      - first-match
      - case-classes
      - first-unapply
      - unapply-result-types
      - why-cons-matches
      - unapply-seq
      - name-based-extractors
  - id: scala-3
    title: Moving to Scala 3
    summary: For those who know Scala 2. What is gone, what is new, and what is inferred differently.
    lessons:
      - procedure-syntax
      - trailing-underscore
      - given-and-using
      - extension-methods
      - override-result-type
      - structural-inference
      - type-lambda-migration
      - macro-migration
