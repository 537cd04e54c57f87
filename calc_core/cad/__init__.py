"""Files for CAD, in millimetres. People machine from them, so nothing here has a guessed size or proportion."""
