"""Why a requirement has no answer, and what else is possible."""
