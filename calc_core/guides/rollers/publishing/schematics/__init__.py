"""The datasheets' drawings of rollers, rails, lubricators and pins."""
