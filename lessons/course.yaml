format: 1
chapters:
  - methods
  - functions
  - evaluation
  - inference
  - options
  - patterns
  - extractors
  - partial
  - variance
  - implicits
  - existentials
  - overloading
  - kinds
  - compiler
  - migration
