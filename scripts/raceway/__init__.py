"""The build-time side of Raceway: command line, site generation and runtime packing."""
