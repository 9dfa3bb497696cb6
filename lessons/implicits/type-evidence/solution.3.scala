class Poll[A](val answers: List[A]) {
  def size: Int = answers.size

  def yesVotes(using isVote: A <:< Boolean): Int = answers.count(answer => isVote(answer))

  def skipBlanks[B](using isOptional: A <:< Option[B]): Poll[B] =
    new Poll(answers.flatMap(answer => isOptional(answer).toList))
}
