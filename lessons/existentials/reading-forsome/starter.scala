import scala.language.existentials

type Studio = List[(Plug[?], Socket[?])]

type Splitter = (Plug[?], List[Socket[?]])
