"""Many lines at once: enquiries in, quotes out, and saved quotes worked out again."""
