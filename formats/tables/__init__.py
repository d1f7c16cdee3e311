"""The one reader of tables that every format shares: cells, then headers, then quantities in our units."""
