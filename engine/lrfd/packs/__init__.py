"""Finding, loading, merging and caching rule packs."""
