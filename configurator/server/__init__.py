"""The HTTP API. Only app, guard, routes and openapi need the extra `server`."""
