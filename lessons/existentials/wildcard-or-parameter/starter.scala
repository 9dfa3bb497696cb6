def middle(row: Array[?]): Any = row(row.length / 2)

def sameLength[A](left: Array[A], right: Array[A]): Boolean = left.length == right.length

def copyFirst(from: Array[?], to: Array[?]): Unit = to(0) = from(0)
