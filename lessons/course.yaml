format: 1
chapters:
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
  - existentials
  - overloading
  - kinds
  - compiler
  - migration
