import scala.annotation.switch

object Key {
  final val Forward = 'F'
  final val Left = 'L'
  final val Right = 'R'
  final val Back = 'B'
}

def turn(heading: Int, key: Char): Int = (key: @switch) match {
  case Key.Forward => heading
  case Key.Left    => (heading + 270) % 360
  case Key.Right   => (heading + 90) % 360
  case Key.Back    => (heading + 180) % 360
  case _           => -1
}
