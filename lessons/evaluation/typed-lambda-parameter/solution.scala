val perimeter = (side: Int) => side * 4

val area = (side: Int) => side * side

val delivery = (_: Int) => 15
