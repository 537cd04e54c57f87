"""What holds for any technology: the application and its cycle, statics, life, beams, safety and temperature."""
