trait Editor {
  type Snapshot
  def save(): Snapshot
  def restore(snapshot: Snapshot): Unit
}

class TextEditor extends Editor {
  type Snapshot = String
  var text: String = ""
  def save(): String = text
  def restore(snapshot: String): Unit = text = snapshot
}

def backUp(editor: Editor): editor.Snapshot = editor.save()
