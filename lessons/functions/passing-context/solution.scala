def verdict(name: String, passMark: Int)(score: Int): String =
  if (score >= passMark) s"$name: pass" else s"$name: fail"

def results(courses: List[Course]): List[String] =
  courses.flatMap(course => course.scores.map(verdict(course.name, course.passMark)))
