"""Root finding and quadrature that know nothing of cables."""
