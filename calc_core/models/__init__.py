"""What several calculators share: groups of inputs, each with the reasoning that turns them into a result."""
