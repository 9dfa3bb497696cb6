/** What a learner is told before joining a class. */
export const teacherSees = [
  'Your name, which lesson you have open, and whether the app is running.',
  'Your code in exercises, also while you type it, and its errors. The teacher may show it to the class, without your name.',
  'Your submissions, hints, predictions and drills, also those from before you joined.',
  'Nothing from the playground, your projects or your other files.',
]

/** Network shares do not report changes, so each app reads the class's folder this often. */
export const pollGapMs = 2000
