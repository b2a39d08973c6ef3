hue := succ (green) (* runtime error: succ is out of range *)
hue = var (red, green)
