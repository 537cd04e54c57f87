"""What every calculator is made of: declared fields, checked inputs, and a result."""
