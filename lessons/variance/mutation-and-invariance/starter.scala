trait Source[A] { def read: A }
trait Sink[A] { def write(value: A): Unit }

class Board[A](private var pinned: A) extends Source[A] with Sink[A] {
  def read: A = pinned
  def write(value: A): Unit = pinned = value
}

def forward(from: Board[Alert], to: Board[Alert]): Unit = to.write(from.read)

val sensor = new Board[FireAlert](new FireAlert)
val lobby = new Board[Message](new Message("Welcome"))
forward(sensor, lobby)
println(lobby.read.text)
