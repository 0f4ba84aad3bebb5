"""The keys of the engineer's own calculation, and the definitions that are gathered from them."""
