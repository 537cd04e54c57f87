"""The live sketches of a slide and of a bent shaft."""
