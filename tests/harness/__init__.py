"""What browser tests and benchmarks share: the built site, servers and browsers."""
