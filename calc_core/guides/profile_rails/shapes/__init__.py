"""Pictures of blocks and rails that a result shows or offers."""
