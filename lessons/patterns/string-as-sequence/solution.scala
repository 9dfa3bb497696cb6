def piece(move: String): String = (move: Seq[Char]) match {
  case Seq(_, _)              => "pawn"
  case Seq('O', '-', 'O', _*) => "king"
  case Seq(letter, _, _*)     => letter.toString
  case _                      => "?"
}

println(piece("Nf3"))
