class Champion[+A](val holder: A) {
  def challenge(rival: A)(using judge: Judge[A]): Champion[A] =
    if (judge.score(rival) > judge.score(holder)) new Champion(rival) else this
}
