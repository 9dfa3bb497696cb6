class Champion[+A](val holder: A) {
  def challenge[B >: A](rival: B)(using judge: Judge[B]): Champion[B] =
    if (judge.score(rival) > judge.score(holder)) new Champion(rival) else this
}
