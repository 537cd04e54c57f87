"""The live sketches of a carriage and of a rail, and the rail's drawing for CAD."""
