program broken; begin x := 1 end.
