"""The H/V spectral ratio of ambient noise: from three components to f0 and the criteria that judge it."""
