class Poll[A](val answers: List[A]) {
  def size: Int = answers.size

  def yesVotes(implicit isVote: A <:< Boolean): Int = answers.count(answer => isVote(answer))

  def skipBlanks[B](implicit isOptional: A <:< Option[B]): Poll[B] =
    new Poll(answers.flatMap(answer => isOptional(answer).toList))
}
