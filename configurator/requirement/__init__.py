"""What an axis must do, as the user states it."""
