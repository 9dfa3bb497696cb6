trait Clock { def hour: Int }

trait Speaker { def say(words: String): String }
