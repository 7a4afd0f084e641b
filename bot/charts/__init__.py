"""Chart descriptions to JPEG bytes. Importing this package does not load matplotlib."""
