/** The id of a lesson's first exercise. It is named after its file, exercise.md. */
export const firstExercise = 'exercise'
