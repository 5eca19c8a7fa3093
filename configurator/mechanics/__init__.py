"""Pure formulas on numbers and arrays. Units: N, mm, kg, s, rpm, N·m."""
