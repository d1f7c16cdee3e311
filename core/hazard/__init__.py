"""The seismic action of NTC 2018, and Emilia-Romagna's reference."""
