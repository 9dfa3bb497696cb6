val perimeter = side: Int => side * 4

val area = (_: Int) * (_: Int)

val delivery = _ => 15
