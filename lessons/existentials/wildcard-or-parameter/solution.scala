def middle[A](row: Array[A]): A = row(row.length / 2)

def sameLength(left: Array[?], right: Array[?]): Boolean = left.length == right.length

def copyFirst[A](from: Array[A], to: Array[A]): Unit = to(0) = from(0)
