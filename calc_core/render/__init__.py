"""The report layer: a result as text, HTML, MathML or SVG. It makes strings and computes nothing."""
