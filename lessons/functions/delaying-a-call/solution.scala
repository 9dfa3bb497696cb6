def draft(send: String => Int, text: String): () => Int =
  () => send(text)

def sendAll(drafts: List[() => Int]): List[Int] =
  drafts.map(pending => pending())
