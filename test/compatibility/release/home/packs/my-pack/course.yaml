format: 1
# Each is a folder beside this file.
chapters:
  - basics
