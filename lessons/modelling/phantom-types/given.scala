sealed trait Raw
sealed trait Escaped
