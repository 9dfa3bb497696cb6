case class Course(name: String, passMark: Int, scores: List[Int])
